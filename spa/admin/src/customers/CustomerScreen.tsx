import { useNavigate, useParams } from "react-router";
import { useGet } from "../api/queries.ts";
import { accountSections } from "../billing/accountSections.tsx";
import { NewConnectionForm } from "../connections/ConnectionForms.tsx";
import { ConnectionList } from "../connections/ConnectionsScreen.tsx";
import { SUBSCRIBER_LANGUAGES, useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { NoticeList } from "../notices/NoticesScreen.tsx";
import { ActionButton, ActionMenu, AddButton } from "../ui/actions.tsx";
import { Aside, Facts, Panel, Screen } from "../ui/Screen.tsx";
import { Sections } from "../ui/Sections.tsx";
import { Loaded } from "../ui/states.tsx";
import { Status } from "../ui/Status.tsx";
import type { Customer } from "./CustomerForms.tsx";
import { customerActions, paymentAction, STANDINGS } from "./CustomersScreen.tsx";
import { coordinatesOf, Reach } from "./Reach.tsx";
import { ServiceStatus } from "./ServiceStatus.tsx";

export function CustomerScreen() {
  const { id = "" } = useParams();
  const navigate = useNavigate();
  const query = useGet("/customers/{id}", { id });
  const customer = query.data;
  return (
    <Screen
      title={customer?.name ?? t("Customer")}
      about={customer && `${t("Customer number")}: ${customer.id}`}
      actions={
        customer && (
          <>
            <AddButton label={t("New connection")} needs="serve">
              <NewConnectionForm customer={id} />
            </AddButton>
            <ActionButton {...paymentAction(customer)} />
            <ActionMenu label={t("More")} actions={customerActions(customer, () => void navigate("/customers"))} />
          </>
        )
      }
    >
      <Loaded query={query}>
        {(shown) => (
          <>
            <Reach person={shown} />
            <Details customer={shown} />
            <Sections>
              {[
                { id: "connections", label: t("Connections"), content: <ConnectionList customer={id} /> },
                { id: "notices", label: t("Notices"), content: <NoticeList customer={id} /> },
                ...accountSections({ customer: id }),
              ]}
            </Sections>
          </>
        )}
      </Loaded>
    </Screen>
  );
}

function Details({ customer }: { customer: Customer }) {
  const { money, date, time } = useFormats();
  const { phone, email, emailVerified, verifyBy } = customer;
  return (
    <Panel>
      <Facts>
        {[
          [
            t("Status"),
            customer.standing === "active" ? (
              <ServiceStatus customer={customer.id} />
            ) : (
              <Status look={STANDINGS[customer.standing]} />
            ),
          ],
          [t("Balance"), money(customer.balance)],
          [t("Phone"), phone],
          [t("Street address"), customer.address],
          [t("Area"), customer.area],
          [t("Location"), customer.location && coordinatesOf(customer.location)],
          [
            t("Email"),
            email && (
              <>
                {email}
                <Aside>{emailVerified ? t("Verified") : t("Not verified")}</Aside>
              </>
            ),
          ],
          [t("Must verify email by"), !emailVerified && verifyBy && time(verifyBy)],
          [t("Language"), customer.language && SUBSCRIBER_LANGUAGES[customer.language]],
          [t("Customer since"), date(customer.createdAt)],
          [t("Notes"), customer.notes && <span className="lines">{customer.notes}</span>],
        ]}
      </Facts>
    </Panel>
  );
}
