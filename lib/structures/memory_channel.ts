/** A memory channel and the devices on it (DSP0134 7.38). */

import {
  enumeration,
  type Fields,
  from,
  type Layout,
  layout,
  lineEntries,
  link,
  number,
} from "../codec/mod.ts";
import { varyingLabel } from "../codec/varying_label.ts";

const DEVICE_COUNT = 0x06;
const DEVICES = 0x07;
const DEVICE_SIZE = 3;
const LOAD_LABEL = /^Device \d+ Load$/;

function deviceFields(): Fields {
  return {
    load: {
      at: 0x00,
      codec: varyingLabel(number(), (s) => `Device ${s.ordinal} Load`, LOAD_LABEL),
      doc: "The load that the device puts on the channel",
    },
    device: {
      at: 0x01,
      loud: true,
      codec: varyingLabel(link([17]), (s) => `Device ${s.ordinal} Handle`, /^Device \d+ Handle$/),
      doc: "The memory socket",
    },
  };
}

export const memoryChannel: Layout = layout({
  type: 37,
  name: "memory channel",
  list: "memory.channels",
  doc: "Memory channels and the sockets on them",
  identity: [],
  title: "Memory Channel",
  minLength: DEVICES,
}, () => ({
  type: {
    at: 0x04,
    label: "Type",
    codec: enumeration(from(0x01, ["Other", "Unknown", "RamBus", "SyncLink"])),
    doc: "The kind of channel",
  },
  max_load: {
    at: 0x05,
    label: "Maximal Load",
    codec: number(),
    doc: "The most that its devices' loads may add up to",
  },
  device_count: {
    at: DEVICE_COUNT,
    label: "Devices",
    codec: number(),
    doc: "How many devices are on it",
  },
  devices: {
    at: DEVICES,
    shown: (s) => s.has(DEVICES, DEVICE_SIZE * s.u8(DEVICE_COUNT)),
    codec: lineEntries({
      name: "memory channel device",
      fields: deviceFields(),
      opening: LOAD_LABEL,
      locate: (s, at) => s.windows(at, DEVICE_SIZE, s.u8(DEVICE_COUNT)),
    }),
    doc: "Each device on it, with its load",
  },
}));
