import {
  MutationCache,
  QueryCache,
  QueryClient,
  useInfiniteQuery,
  useQuery,
  type UseQueryResult,
} from "@tanstack/react-query";
import { useId } from "react";
import { api, ApiError, exchange, rememberCsrfToken, urlOf } from "./client.ts";
import type { Answer, ListPath, Params, Path, Row } from "./contract.ts";

export const SESSION = "/session/state";

export const queryClient: QueryClient = new QueryClient({
  defaultOptions: {
    queries: {
      staleTime: 5_000,
      networkMode: "always",
      retry: (failures, error) => failures < 1 && !(error instanceof ApiError && error.refused),
    },
    // By default a payment entered offline would wait, and be sent whenever the network returns.
    mutations: { networkMode: "always" },
  },
  queryCache: new QueryCache({ onError: noticeSignOut }),
  mutationCache: new MutationCache({
    onError: noticeSignOut,
    // One change shows in many places, so whatever is on screen is read again.
    onSettled: () => void queryClient.invalidateQueries(),
  }),
});

function noticeSignOut(error: Error): void {
  if (error instanceof ApiError && error.status === 401) void queryClient.invalidateQueries({ queryKey: [SESSION] });
}

export function useSessionState() {
  return useQuery({
    queryKey: [SESSION],
    queryFn: async () => {
      const state = await api.get(SESSION, {});
      rememberCsrfToken(state.me?.csrfToken);
      return state;
    },
  });
}

interface Reading {
  enabled?: boolean;
  refetchInterval?: number;
}

export function useGet<P extends Path>(path: P, params: Params<P>, reading: Reading = {}): UseQueryResult<Answer<P>> {
  return useQuery({ queryKey: [path, params], queryFn: () => read<Answer<P>>(urlOf(path, params)), ...reading });
}

/** Read once for each use, and not again while it is on screen. */
export function useSnapshot<P extends Path>(path: P, params: Params<P>): UseQueryResult<Answer<P>> {
  const use = useId();
  const queryFn = () => read<Answer<P>>(urlOf(path, params));
  return useQuery({ queryKey: [path, params, use], queryFn, staleTime: "static", gcTime: 0 });
}

async function read<T>(url: string): Promise<T> {
  return (await (await exchange(url)).json()) as T;
}

const ENOUGH_ROWS = 20;
const MOST_REQUESTS = 10;

/** A filtered page can be short or empty and still have a next one, so one step here may take several requests. */
export function useRows<P extends ListPath>(path: P, params: Params<P>, reading: Reading = {}) {
  return useInfiniteQuery({
    queryKey: [path, params, "rows"],
    initialPageParam: null as string | null,
    queryFn: async ({ pageParam }) => {
      const rows: Row<P>[] = [];
      let cursor = pageParam;
      for (let requests = 0; requests < MOST_REQUESTS; requests++) {
        const page = await read<{ items: Row<P>[]; next?: string | null }>(urlOf(path, { ...params, cursor }));
        rows.push(...page.items);
        cursor = page.next ?? null;
        if (cursor === null || rows.length >= ENOUGH_ROWS) break;
      }
      return { rows, cursor };
    },
    getNextPageParam: (step) => step.cursor,
    select: (steps) => steps.pages.flatMap((step) => step.rows),
    ...reading,
  });
}
