// `npm run example-service`
import { InvalidArgumentError, program } from "commander";
import { MOST_PRODUCTS } from "./data";
import { startExampleService } from "./service";

function upTo(most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a number from 0 to ${most}.`);
  };
}

const { port, ...switches } = program
  .name("npm run example-service --")
  .description("Runs the service that the templates use.")
  .option("--port <number>", "where to listen, on 127.0.0.1", upTo(65_535), 4000)
  .option("--total <number>", "how many products there are", upTo(MOST_PRODUCTS))
  .option("--empty", "lists have no items")
  .option("--failing", "everything answers 500")
  .option("--failing-likes", "likes answer 500")
  .option("--delay-ms <number>", "every answer waits this long", upTo(60_000))
  .parse()
  .opts();

const service = await startExampleService(port).catch((error: NodeJS.ErrnoException) =>
  program.error(`Cannot listen on port ${port} (${error.code}). Choose another with --port.`),
);
Object.assign(service.switches, switches);
console.log(`The example service is ready at ${service.url}

To use it, open Connectors in the studio and add one:

  Key                example
  Base URL           ${service.url}
  Holds public data  on
`);
