<?xml version="1.0" encoding="UTF-8"?>
<!--
  The main records of dmidecode's nine sections, as dictionaries by handle.
  To see the tree that the paths run on, print it with: dmiq -o xml
-->
<dmidecode_mapping version="1">
  <TypeMapping>
    <!-- BIOS -->
    <TypeMap id="0x00">
      <Map rootpath="/dmiq/bios" keytype="string" key="handle" valuetype="dict">
        <Map keytype="constant" key="dmi_type" valuetype="integer" value="dmi_type" />
        <Map keytype="constant" key="Vendor" valuetype="string" value="vendor" />
        <Map keytype="constant" key="Version" valuetype="string" value="version" />
        <Map keytype="constant" key="Release Date" valuetype="string" value="release_date" />
        <Map keytype="constant" key="BIOS Revision" valuetype="string" value="revision" />
        <Map keytype="constant" key="ROM Size" valuetype="integer" value="rom_size" />
        <Map keytype="constant" key="Characteristics" valuetype="dict">
          <Map rootpath="characteristics/*" keytype="string" key="name()" valuetype="boolean"
            value="." />
        </Map>
      </Map>
    </TypeMap>
    <!-- System -->
    <TypeMap id="0x01">
      <Map rootpath="/dmiq/system" keytype="string" key="handle" valuetype="dict">
        <Map keytype="constant" key="dmi_type" valuetype="integer" value="dmi_type" />
        <Map keytype="constant" key="Manufacturer" valuetype="string" value="manufacturer" />
        <Map keytype="constant" key="Product Name" valuetype="string" value="product" />
        <Map keytype="constant" key="Version" valuetype="string" value="version" />
        <Map keytype="constant" key="Serial Number" valuetype="string" value="serial" />
        <Map keytype="constant" key="UUID" valuetype="string" value="uuid" />
        <Map keytype="constant" key="SKU Number" valuetype="string" value="sku" />
        <Map keytype="constant" key="Family" valuetype="string" value="family" />
      </Map>
    </TypeMap>
    <!-- Baseboard -->
    <TypeMap id="0x02">
      <Map rootpath="/dmiq/baseboards" keytype="string" key="handle" valuetype="dict">
        <Map keytype="constant" key="dmi_type" valuetype="integer" value="dmi_type" />
        <Map keytype="constant" key="Manufacturer" valuetype="string" value="manufacturer" />
        <Map keytype="constant" key="Product Name" valuetype="string" value="product" />
        <Map keytype="constant" key="Version" valuetype="string" value="version" />
        <Map keytype="constant" key="Serial Number" valuetype="string" value="serial" />
        <Map keytype="constant" key="Asset Tag" valuetype="string" value="asset_tag" />
      </Map>
    </TypeMap>
    <!-- Chassis -->
    <TypeMap id="0x03">
      <Map rootpath="/dmiq/enclosures" keytype="string" key="handle" valuetype="dict">
        <Map keytype="constant" key="dmi_type" valuetype="integer" value="dmi_type" />
        <Map keytype="constant" key="Manufacturer" valuetype="string" value="manufacturer" />
        <Map keytype="constant" key="Type" valuetype="string" value="type" />
        <Map keytype="constant" key="Version" valuetype="string" value="version" />
        <Map keytype="constant" key="Serial Number" valuetype="string" value="serial" />
        <Map keytype="constant" key="Asset Tag" valuetype="string" value="asset_tag" />
      </Map>
    </TypeMap>
    <!-- Processor -->
    <TypeMap id="0x04">
      <Map rootpath="/dmiq/processors" keytype="string" key="handle" valuetype="dict">
        <Map keytype="constant" key="dmi_type" valuetype="integer" value="dmi_type" />
        <Map keytype="constant" key="Socket Designation" valuetype="string" value="socket" />
        <Map keytype="constant" key="Populated" valuetype="boolean" value="populated" />
        <Map keytype="constant" key="Manufacturer" valuetype="string" value="manufacturer" />
        <Map keytype="constant" key="Family" valuetype="string" value="family" />
        <Map keytype="constant" key="Version" valuetype="string" value="version" />
        <Map keytype="constant" key="Max Speed" valuetype="integer" value="max_speed" />
        <Map keytype="constant" key="Current Speed" valuetype="integer" value="current_speed" />
        <Map keytype="constant" key="Core Count" valuetype="integer" value="core_count" />
        <Map keytype="constant" key="Thread Count" valuetype="integer" value="thread_count" />
      </Map>
    </TypeMap>
    <!-- Cache -->
    <TypeMap id="0x07">
      <Map rootpath="/dmiq/caches" keytype="string" key="handle" valuetype="dict">
        <Map keytype="constant" key="dmi_type" valuetype="integer" value="dmi_type" />
        <Map keytype="constant" key="Socket Designation" valuetype="string" value="socket" />
        <Map keytype="constant" key="Level" valuetype="integer" value="level" />
        <Map keytype="constant" key="Installed Size" valuetype="integer" value="installed_size" />
        <Map keytype="constant" key="Maximum Size" valuetype="integer" value="max_size" />
      </Map>
    </TypeMap>
    <!-- Connector -->
    <TypeMap id="0x08">
      <Map rootpath="/dmiq/connectors" keytype="string" key="handle" valuetype="dict">
        <Map keytype="constant" key="dmi_type" valuetype="integer" value="dmi_type" />
        <Map keytype="constant" key="Internal Reference Designator" valuetype="string"
          value="internal_designator" />
        <Map keytype="constant" key="External Reference Designator" valuetype="string"
          value="external_designator" />
        <Map keytype="constant" key="Port Type" valuetype="string" value="port_type" />
      </Map>
    </TypeMap>
    <!-- Slot -->
    <TypeMap id="0x09">
      <Map rootpath="/dmiq/slots" keytype="string" key="handle" valuetype="dict">
        <Map keytype="constant" key="dmi_type" valuetype="integer" value="dmi_type" />
        <Map keytype="constant" key="Designation" valuetype="string" value="designation" />
        <Map keytype="constant" key="Type" valuetype="string" value="type" />
        <Map keytype="constant" key="Current Usage" valuetype="string" value="current_usage" />
        <Map keytype="constant" key="Bus Address" valuetype="string" value="bus_address" />
      </Map>
    </TypeMap>
    <!-- Memory array -->
    <TypeMap id="0x10">
      <Map rootpath="/dmiq/memory/arrays" keytype="string" key="handle" valuetype="dict">
        <Map keytype="constant" key="dmi_type" valuetype="integer" value="dmi_type" />
        <Map keytype="constant" key="Use" valuetype="string" value="use" />
        <Map keytype="constant" key="Error Correction Type" valuetype="string"
          value="error_correction" />
        <Map keytype="constant" key="Maximum Capacity" valuetype="integer" value="max_capacity" />
      </Map>
    </TypeMap>
    <!-- Memory device -->
    <TypeMap id="0x11">
      <Map rootpath="/dmiq/memory/devices" keytype="string" key="handle" valuetype="dict">
        <Map keytype="constant" key="dmi_type" valuetype="integer" value="dmi_type" />
        <Map keytype="constant" key="Locator" valuetype="string" value="locator" />
        <Map keytype="constant" key="Bank Locator" valuetype="string" value="bank_locator" />
        <Map keytype="constant" key="Size" valuetype="integer" value="size" />
        <Map keytype="constant" key="Type" valuetype="string" value="type" />
        <Map keytype="constant" key="Speed" valuetype="integer" value="speed" />
        <Map keytype="constant" key="Configured Voltage" valuetype="float"
          value="configured_voltage" />
        <Map keytype="constant" key="Manufacturer" valuetype="string" value="vendor" />
        <Map keytype="constant" key="Serial Number" valuetype="string" value="serial" />
        <Map keytype="constant" key="Part Number" valuetype="string" value="part_number" />
      </Map>
    </TypeMap>
  </TypeMapping>

  <GroupMapping>
    <Mapping name="bios">
      <TypeMap id="0x00" />
    </Mapping>
    <Mapping name="system">
      <TypeMap id="0x01" />
    </Mapping>
    <Mapping name="baseboard">
      <TypeMap id="0x02" />
    </Mapping>
    <Mapping name="chassis">
      <TypeMap id="0x03" />
    </Mapping>
    <Mapping name="processor">
      <TypeMap id="0x04" />
    </Mapping>
    <Mapping name="memory">
      <TypeMap id="0x10" />
      <TypeMap id="0x11" />
    </Mapping>
    <Mapping name="cache">
      <TypeMap id="0x07" />
    </Mapping>
    <Mapping name="connector">
      <TypeMap id="0x08" />
    </Mapping>
    <Mapping name="slot">
      <TypeMap id="0x09" />
    </Mapping>
  </GroupMapping>
</dmidecode_mapping>
