import type { DeliveredCard } from "@/lib/resolve/delivered";
import type { Handlers } from "../runtime/handlers";
import type { Extension, Runtime } from "../runtime/runtime";
import { call } from "./call";
import { fitsFlows } from "./checks";
import { createFlow } from "./flow";
import { fill, focus, reset } from "./form/actions";
import { createCardForm } from "./form/form";
import { withoutPassword, withoutPasswords } from "./form/passwords";
import { submit } from "./form/submit";
import { refresh } from "./remote/remote";
import { back, navigate } from "./screens/stack";

/** Teaches a runtime the actions and live values of schema version 3. */
export function extend(runtime: Runtime, card: DeliveredCard, handlers: () => Handlers): Extension {
  createCardForm(createFlow(runtime, card, handlers));
  runtime.scope.shared.fits = fitsFlows;
  return {
    actions: { call, submit, reset, fill, focus, navigate, back, refresh },
    readable: withoutPasswords,
    traceable: withoutPassword,
  };
}
