import "@fontsource-variable/inter/wght.css";
import "@mantine/core/styles.css";
import "@mantine/notifications/styles.css";
import "./shell/shell.css";
import "./ui/ui.css";
import "./lists/lists.css";
import { MantineProvider } from "@mantine/core";
import { Notifications } from "@mantine/notifications";
import { QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { BrowserRouter } from "react-router";
import { queryClient } from "./api/queries.ts";
import { fetchApiWords } from "./language/api.ts";
import { uiLanguage } from "./language/t.ts";
import { App } from "./shell/App.tsx";
import { appTheme, readableColours } from "./shell/theme.ts";

document.documentElement.lang = uiLanguage;

const app = (
  <StrictMode>
    <MantineProvider theme={appTheme} cssVariablesResolver={readableColours} defaultColorScheme="auto">
      <QueryClientProvider client={queryClient}>
        <BrowserRouter basename={import.meta.env.BASE_URL} useTransitions={false}>
          <Notifications position="bottom-center" limit={3} />
          <App />
        </BrowserRouter>
      </QueryClientProvider>
    </MantineProvider>
  </StrictMode>
);

// If the words cannot be fetched, the admin still works, with the API's English.
void fetchApiWords().finally(() => createRoot(document.getElementById("app") ?? document.body).render(app));
