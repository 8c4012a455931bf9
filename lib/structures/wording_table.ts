/** How earlier versions of dmidecode worded what 3.7 prints. */

/**
 * Two forms of one whole line of the records of these types. A `*` stands for text that carries
 * over, which must match `only`. Rows apply in order, each to the results of those before it.
 */
export type Wording = readonly [
  types: number | readonly number[],
  was: string,
  now: string,
  only?: RegExp,
];

/** The lines whose `kB`, `MB` and `GB` became `KiB`, `MiB` and `GiB` in 3.7. */
export const SIZE_LABELS: Readonly<Record<number, readonly string[]>> = {
  0: ["Runtime Size", "ROM Size"],
  5: ["Maximum Memory Module Size", "Maximum Total Memory Size"],
  6: ["Installed Size", "Enabled Size"],
  7: ["Installed Size", "Maximum Size"],
  16: ["Maximum Capacity"],
  17: ["Size", "Non-Volatile Size", "Volatile Size", "Cache Size", "Logical Size"],
  19: ["Range Size"],
  20: ["Range Size"],
  45: ["Image Size"],
  229: ["Size"],
  240: ["Image Size"],
  244: ["Size"],
};

const EXTENDED_ADDRESS = /^[\dA-F]{16}$/;

/** What 3.7 changed. These rows serve both directions. */
export function wordingsOf36(): Wording[] {
  return [
    [0, "BIOS Information", "Platform Firmware Information"],
    [0, "\t\tBIOS characteristics not supported", "\t\tFirmware characteristics not supported"],
    [0, "\t\tBIOS is upgradeable", "\t\tFirmware is upgradeable"],
    [0, "\t\tBIOS shadowing is allowed", "\t\tFirmware shadowing is allowed"],
    [0, "\t\tBIOS ROM is socketed", "\t\tFirmware ROM is socketed"],
    [0, "\tBIOS Revision: *", "\tPlatform Firmware Revision: *"],
    [0, "\tFirmware Revision: *", "\tEmbedded Controller Firmware Revision: *"],
    [3, "\tType: CompactPCI", "\tType: Compact PCI"],
    [3, "\tType: AdvancedTCA", "\tType: Advanced TCA"],
    [3, "\tType: Blade Enclosing", "\tType: Blade Enclosure"],
    [3, "\t\tBIOS (*)", "\t\tPlatform Firmware (*)"],
    [3, "\t\tBIOS Language (*)", "\t\tFirmware Language (*)"],
    [4, "\tStatus: Populated, Disabled By User", "\tStatus: Populated, Disabled by user"],
    [4, "\tStatus: Populated, Disabled By BIOS", "\tStatus: Populated, Disabled by firmware"],
    [13, "BIOS Language Information", "Firmware Language Information"],
    [14, "\t\t0x* (BIOS)", "\t\t0x* (Platform Firmware)"],
    [14, "\t\t0x* (BIOS Language)", "\t\t0x* (Firmware Language)"],
    [[19, 20], "\tStarting Address: 0x*k", "\tStarting Address: 0x*", EXTENDED_ADDRESS],
    [[19, 20], "\tEnding Address: 0x*k", "\tEnding Address: 0x*", EXTENDED_ADDRESS],
  ];
}

/** What versions before 3.6 worded otherwise. Here `now` may be several lines, or none. */
export function earlierWordings(): Wording[] {
  return [...firstVersion(), ...machine(), ...slots(), ...memory(), ...management(), ...vendors()];
}

/** dmidecode 1.x. */
function firstVersion(): Wording[] {
  return [
    [0, "BIOS Information Block", "BIOS Information"],
    [0, "\tRelease: *", "\tRelease Date: *"],
    [1, "System Information Block", "System Information"],
    [2, "Board Information Block", "Base Board Information"],
    [3, "Chassis Information Block", "Chassis Information"],
    [[1, 2, 3], "\tVendor:*", "\tManufacturer:*"],
    [[1, 2], "\tProduct:*", "\tProduct Name:*"],
    [3, "\tChassis Type: *", "\tType: *"],
    [4, "Processor", "Processor Information"],
    [4, "\tProcessor *", "\t*", /^(Type|Family|Manufacturer|Version):/],
    [4, "\tVendor Part Number:*", "\tPart Number:*"],
    [7, "Cache", "Cache Information"],
    [7, "\tSocket:*", "\tSocket Designation:*"],
    [8, "Port Connector", "Port Connector Information"],
    [8, "\tInternal Designator:*", "\tInternal Reference Designator:*"],
    [8, "\tExternal Designator:*", "\tExternal Reference Designator:*"],
    [9, "Card Slot", "System Slot Information"],
    [9, "\tSlot:*", "\tDesignation:*"],
    [10, "On Board Devices Information", "On Board Device Information"],
    [127, "End-of-Table", "End Of Table"],
  ];
}

function machine(): Wording[] {
  return [
    [0, "\t\t* KB floppy services are supported (int 13h)", `\t\t* kB ${FLOPPY}`],
    [2, "\tContained Object Handlers: *", "\tContained Object Handles: *"],
    [3, "\tHeigth: *", "\tHeight: *"],
    [4, "\t\tFXSR (Fast floating-point save and restore)", `\t\t${FXSR}`],
    [4, "\t\tHTT (Hyper-threading technology)", "\t\tHTT (Multi-threading)"],
    [4, "\t\tSBF (Signal break on FERR)", "\t\tPBE (Pending break enabled)"],
    [4, "\t\tIA64 (IA64 capabilities)", ""],
  ];
}

const FLOPPY = "floppy services are supported (int 13h)";
const FXSR = "FXSR (FXSAVE and FXSTOR instructions supported)";

/** Until 3.5 a slot's width stood before its type, and an unknown width was left out. */
function slots(): Wording[] {
  const widths = [
    ...[8, 16, 32, 64, 128].map((bits) => [`${bits}-bit`, `${bits} bit`]),
    ...[1, 2, 4, 8, 12, 16, 32].map((lanes) => [`x${lanes}`, `${lanes}x or x${lanes}`]),
  ];
  return [
    [9, "\tData Bus Width: *", "\tData Bus Width (Base): *", /^\d+\s*$/],
    ...widths.flatMap(([was, now]): Wording[] => [
      [9, `\tType: ${was} *`, `\tType: *\n\tData Bus Width: ${now}`],
      [9, `\tSlot Physical Width: ${was}`, `\tSlot Physical Width: ${now}`],
    ]),
    [9, "\tType: <OUT OF SPEC>*", "\tType: *\n\tData Bus Width: <OUT OF SPEC>", /^\S/],
    [9, "\tType: PCI Express Gen *", "\tType: PCI Express *"],
    [9, "\tType: * SFF-8639", "\tType: * SFF-8639 (U.2)"],
  ];
}

function memory(): Wording[] {
  return [
    [6, "\tInstalled Size: Not Installed (*)", "\tInstalled Size: Not Installed"],
    [6, "\tEnabled Size: Not Installed (*)", "\tEnabled Size: Not Installed"],
    [16, "\tLocation: CXL Flexbus 1.0", "\tLocation: CXL Add-on Card"],
    [17, "\tConfigured Clock Speed: *", "\tConfigured Memory Speed: *"],
    // The number was always the firmware's own; only the name of its unit changed.
    [17, "\tSpeed: * MHz", "\tSpeed: * MT/s"],
    [17, "\tConfigured Memory Speed: * MHz", "\tConfigured Memory Speed: * MT/s"],
    ...["Minimum", "Maximum", "Configured"].flatMap((which): Wording[] => [
      [17, `\t${which} voltage: *`, `\t${which} Voltage: *`],
      [17, `\t${which} Voltage:  *`, `\t${which} Voltage: *`],
      [17, `\t${which} Voltage: *00 V`, `\t${which} Voltage: * V`, /^\d+\.\d$/],
      [17, `\t${which} Voltage: *0 V`, `\t${which} Voltage: * V`, /^\d+\.\d\d$/],
    ]),
    [17, "\tMemory Technology: Intel persistent memory", `\tMemory Technology: ${OPTANE}`],
    [17, "\tMemory Technology: Intel Optane DC *", "\tMemory Technology: Intel Optane *"],
  ];
}

const OPTANE = "Intel Optane persistent memory";

function management(): Wording[] {
  const deviceLines = /^(id|Serial|(Sub)?(Vendor|Device)ID|Vendor ID|Protocol ID)/;
  return [
    [[26, 28, 29], "\tMinimum Value *", "\tMinimum Value: *"],
    [42, "\t\t*", "\t*", deviceLines],
    [42, "\t\tRedfish Service Hostname:  *", "\t\tRedfish Service Hostname: *"],
    [43, "\tCharacteristics: *", "\tCharacteristics:\n\t\t*", /^(Family|TPM Device)/],
  ];
}

function vendors(): Wording[] {
  return [
    // Without a line for the processor above them, these lose a level.
    [199, "\tDate: *", "\t\tDate: *"],
    [199, "\tPatch: *", "\t\tPatch: *"],
    [237, "* DIMM Spare Part Number", "* DIMM Vendor Information", /^HPE?$/],
    [209, "HP BIOS NIC PCI and MAC Information", "HP BIOS PXE NIC PCI and MAC Information"],
    [[238, 240], "HP Proliant *", "HP ProLiant *"],
    [[238, 240], "HPE Proliant *", "HPE ProLiant *"],
    [203, "\tPCI Class Code: 0x00*", "\tPCI Class Code: 0x*", /^[\da-f]{2}$/i],
    [203, "\tPCI Sub Class Code: 0x00*", "\tPCI Sub Class Code: 0x*", /^[\da-f]{2}$/i],
    [238, "\tLocation: HP NAND Controller (*)", "\tLocation: USB Hub for NAND Controller"],
    [240, "\tAttributes Defined/Set:", "\tAttributes Defined/Set:"],
  ];
}
