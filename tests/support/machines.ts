// Whole synthetic machines. Their makers, models and serials are made up.

import { dump, dword, qword, record, word } from "./builder.ts";

const GIB = 2 ** 30;
const MAKER = "Example Systems";
const NO_ERRORS = word(0xfffe);
const CHASSIS = 0x0300;
const ARRAY = 0x1000;

function bios({ version, date, revision }) {
  return record(0, 0x1a, {
    0x04: MAKER,
    0x05: version,
    0x06: word(0xf000),
    0x08: date,
    0x09: 0xff,
    0x0a: qword(0x000b9880),
    0x12: [0x03, 0x0d, ...revision, 0xff, 0xff, ...word(32)],
  });
}

function identity({ product, family, serial, chassisType, height, cords }) {
  const uuidTail = [...new TextEncoder().encode(serial.padStart(6, "0").slice(-6))];
  return [
    record(1, 0x1b, {
      0x04: MAKER,
      0x05: product,
      0x06: "1.0",
      0x07: serial,
      0x08: [0x3c, 0x9a, 0x1e, 0x5f, 0x42, 0x7b, 0x6d, 0x4e, 0x9c, 0x21, ...uuidTail],
      0x18: 6,
      0x19: `${product}-01`,
      0x1a: family,
    }),
    record(2, 0x0f, {
      0x04: MAKER,
      0x05: `${product}-MB`,
      0x06: "A02",
      0x07: `MB-${serial}`,
      0x08: "Default string",
      0x09: 0x09,
      0x0b: [...word(CHASSIS), 0x0a],
    }),
    record(3, 0x16, {
      0x04: MAKER,
      0x05: chassisType,
      0x07: serial,
      0x08: "ASSET-0042",
      0x09: [3, 3, 3, 3],
      0x11: [height, cords],
    }, { handle: CHASSIS }),
  ];
}

function processor(index, { version, family, id, cores, speed, maxSpeed, upgrade, cacheKib }) {
  const caches = cacheKib.map((kib, level) => {
    const short = word(kib < 0x8000 ? kib : 0x8000 | kib / 64);
    return record(7, 0x1b, {
      0x04: `L${level + 1} Cache`,
      0x05: [...word(0x180 | level), ...short, ...short, ...word(0x20), ...word(0x20)],
      0x10: [5, 5, 7, ...dword(kib), ...dword(kib)],
    }, { handle: 0x0700 + 3 * index + level });
  });
  const links = caches.flatMap((_, level) => word(0x0700 + 3 * index + level));
  return [
    record(4, 0x30, {
      0x04: `CPU${index + 1}`,
      0x05: [3, family],
      0x07: "Intel(R) Corporation",
      0x08: [...dword(id), ...dword(0xbfebfbff)],
      0x10: version,
      0x11: [0x90, ...word(100), ...word(maxSpeed), ...word(speed), 0x41, upgrade, ...links],
      0x23: [cores, cores, 2 * cores, ...word(0xfc), ...word(family)],
      0x2a: [...word(cores), ...word(cores), ...word(2 * cores)],
    }, { handle: 0x0400 + index }),
    ...caches,
  ];
}

function memoryDevice(index, locator, module, { formFactor, detail, totalWidth }) {
  const socket = {
    0x04: [...word(ARRAY), ...NO_ERRORS],
    0x0e: formFactor,
    0x10: locator,
    0x11: `Bank ${locator[0]}`,
  };
  const { gib, speed, configured, maker, serial, part } = module ?? {};
  const contents = !module ? { 0x08: dword(0xffffffff), 0x12: [2, ...word(4)] } : {
    0x08: [...word(totalWidth), ...word(64), ...word(Math.min(gib * 1024, 0x7fff))],
    0x12: [0x1a, ...word(detail), ...word(speed)],
    0x17: maker,
    0x18: serial,
    0x1a: part,
    0x1b: [2, ...dword(gib >= 32 ? gib * 1024 : 0), ...word(configured)],
    0x22: [...word(1200), ...word(1200), ...word(1200), 3, ...word(8)],
    0x3c: qword(gib * GIB),
  };
  return record(17, 0x5c, { ...socket, ...contents }, { handle: 0x1100 + index });
}

/** `modules` maps locators to what is in them. */
function memory(locators, modules, { capacityGib, correction, ...kind }) {
  const totalKib = Object.values(modules).reduce((sum, m) => sum + (m?.gib ?? 0), 0) * 2 ** 20;
  const capacity = capacityGib * 2 ** 20;
  return [
    record(16, 0x17, {
      0x04: [3, 3, correction, ...dword(capacity), ...NO_ERRORS, ...word(locators.length)],
    }, { handle: ARRAY }),
    ...locators.map((locator, i) => memoryDevice(i, locator, modules[locator], kind)),
    record(19, 0x1f, { 0x08: [...dword(totalKib - 1), ...word(ARRAY), 1] }),
  ];
}

function slot(index, lanes, bus) {
  const [type, width] = lanes === 16 ? [0xbd, 0x0d] : [0xbc, 0x0b];
  return record(9, 0x11, {
    0x04: `PCIe Slot ${index + 1}`,
    0x05: [type, width, bus ? 4 : 3, 4, ...word(index + 1), 0x04, 0x01],
    0x0d: bus ? [0, 0, bus, 0] : dword(0xffffffff),
  }, { handle: 0x0900 + index });
}

function powerSupply(index, serial) {
  return record(39, 0x16, {
    0x04: 1,
    0x05: `PSU${index + 1}`,
    0x06: "PWR SPLY 800W",
    0x07: "Example Power",
    0x08: serial,
    0x0a: "EP-800P",
    0x0b: "A01",
    0x0c: [...word(800), ...word(0x11a3), ...word(0xffff), ...word(0xffff), ...word(0xffff)],
  }, { handle: 0x2700 + index });
}

function samsung(serial) {
  const part = "M393A4K40DB3-CWE";
  return { gib: 32, speed: 3200, configured: 2933, maker: "00CE00B300CE", serial, part };
}

export const SERVER_MODULES = {
  A1: samsung("4A10C001"),
  A2: samsung("4A10C002"),
  B1: samsung("4A10C003"),
  B2: { ...samsung("71E2F0B4"), speed: 2933, maker: "80AD000080AD", part: "HMA84GR7CJR4N-WM" },
};

/** A two-socket rack server. */
export function server({
  serial = "EX42K7Q1",
  firmware = { version: "2.10.2", date: "03/14/2024", revision: [2, 10] },
  modules = SERVER_MODULES,
  socketsPerProcessor = 4,
} = {}) {
  const xeon = {
    version: "Intel(R) Xeon(R) Gold 6326 CPU @ 2.90GHz",
    family: 0xb3,
    id: 0x000606a6,
    cores: 16,
    speed: 2900,
    maxSpeed: 4000,
    upgrade: 0x3d,
    cacheKib: [1280, 20480, 24576],
  };
  const locators = ["A", "B"].flatMap((bank) =>
    Array.from({ length: socketsPerProcessor }, (_, i) => `${bank}${i + 1}`)
  );
  const chassis = { chassisType: 0x17, height: 2, cords: 2 };
  return dump([
    bios(firmware),
    ...identity({ product: "RS220", family: "Rack Server", serial, ...chassis }),
    ...processor(0, xeon),
    ...processor(1, xeon),
    record(8, 0x09, { 0x06: "USB 1", 0x07: [0x12, 0x10] }),
    slot(0, 16, 0x31),
    slot(1, 8),
    slot(2, 16),
    record(11, 0x05, { 0x04: 2 }, { strings: ["Synthetic table", "rack=R12"] }),
    ...memory(locators, modules, {
      capacityGib: 1024,
      correction: 6,
      formFactor: 0x09,
      detail: 0x2080,
      totalWidth: 72,
    }),
    record(32, 0x0b),
    record(38, 0x12, { 0x04: [1, 0x20, 0x20, 0xff, ...qword(0xca3)] }),
    powerSupply(0, "PS8A0117"),
    powerSupply(1, "PS8A0118"),
    record(41, 0x0b, { 0x04: "Embedded NIC 1", 0x05: [0x85, 1, 0, 0, 4, 0] }),
    record(0xc0, 0x08, { 0x04: [1, 2, 3], 0x07: "Vendor data" }),
  ]);
}

export function laptop() {
  const module = { gib: 16, speed: 3200, configured: 3200, maker: "Micron", serial: "E5D20A77" };
  const chassis = { chassisType: 0x0a, height: 0, cords: 1 };
  return dump([
    bios({ version: "1.9.0", date: "11/02/2022", revision: [1, 9] }),
    ...identity({ product: "NB14", family: "Notebook", serial: "EXNB5520", ...chassis }),
    ...processor(0, {
      version: "11th Gen Intel(R) Core(TM) i7-1165G7 @ 2.80GHz",
      family: 0xc6,
      id: 0x000806c1,
      cores: 4,
      speed: 2800,
      maxSpeed: 4700,
      upgrade: 0x01,
      cacheKib: [320, 5120, 12288],
    }),
    record(11, 0x05, { 0x04: 1 }, { strings: ["Synthetic table"] }),
    ...memory(["A1", "B1"], { A1: { ...module, part: "8ATF2G64HZ-3G2E2" } }, {
      capacityGib: 64,
      correction: 3,
      formFactor: 0x0d,
      detail: 0x0080,
      totalWidth: 64,
    }),
    record(22, 0x1a, {
      0x04: "Front",
      0x05: "Example Power",
      0x06: "06/20/2022",
      0x07: "BT00731",
      0x08: "EP-57W",
      0x09: [6, ...word(5700), ...word(11520)],
      0x0f: 0xff,
      0x15: 10,
    }),
    record(32, 0x0b),
  ], { version: [3, 2, 0] });
}
