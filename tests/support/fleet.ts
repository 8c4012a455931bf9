// The hosts of testdata/fleet, each with something for the runbooks to find.

import { laptop, server, SERVER_MODULES } from "./machines.ts";

const samsung = (serial, more = {}) => ({ ...SERVER_MODULES.A1, serial, ...more });

export const FLEET_HOSTS = {
  // testdata/server.bin after a repair: B2 is replaced, and the firmware is newer.
  db1: () =>
    server({
      firmware: { version: "2.11.0", date: "09/05/2024", revision: [2, 11] },
      modules: { ...SERVER_MODULES, B2: samsung("4A10D417") },
    }),
  // Old firmware, and one module of another size.
  db2: () =>
    server({
      serial: "EX42K8M3",
      firmware: { version: "2.9.1", date: "06/21/2022", revision: [2, 9] },
      modules: {
        A1: samsung("4A10C0F1", { configured: 3200 }),
        B1: samsung("39B7A220", { configured: 3200, gib: 16, part: "M393A2K43DB3-CWE" }),
      },
    }),
  nb1: () => laptop(),
  // Firmware that leaves things out, so that a check which overlooks nulls shows.
  web1: () =>
    server({
      serial: "To Be Filled By O.E.M.",
      firmware: { version: " ", date: " ", revision: [0xff, 0xff] },
      modules: { A1: samsung(" ", { part: " ", configured: 0 }) },
      socketsPerProcessor: 2,
    }),
};
