import type { Catalogue } from "../../interpreter.ts";
import { actions, choices, jobs, kinds } from "./names.ts";
import { fields } from "./fields.ts";
import { gateways } from "./gateways.ts";
import { imports } from "./imports.ts";
import { inputs } from "./inputs.ts";
import { machine } from "./machine.ts";
import { messages } from "./messages.ts";
import { money } from "./money.ts";
import { network } from "./network.ts";
import { office } from "./office.ts";
import { changes, clauses, notes } from "./parts.ts";
import { subscribers } from "./subscribers.ts";
import { vouchers } from "./vouchers.ts";

export const catalogue: Catalogue = {
  sentences: {
    ...inputs,
    ...subscribers,
    ...vouchers,
    ...money,
    ...gateways,
    ...messages,
    ...network,
    ...imports,
    ...office,
    ...machine,
  },
  clauses,
  changes,
  notes,
  fields,
  choices,
  actions,
  kinds,
  jobs,
};
