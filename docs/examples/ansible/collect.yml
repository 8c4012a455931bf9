# Copies dmiq to the hosts, and gathers their SMBIOS tables into one folder as HOST.bin.
#
#   ansible-playbook -i INVENTORY --become collect.yml -e dmiq_binary=$PWD/dist/dmiq
#
# Until a host's table has arrived whole, the folder holds HOST.not-collected. dmiq cannot read
# that file, so every query on the folder names the host and exits with status 3.
- name: Collect SMBIOS tables
  hosts: all
  gather_facts: false
  vars:
    # These four can be set in the inventory or with -e; see docs/runbooks.md.
    binary: "{{ dmiq_binary | default('dmiq') }}"
    installed: "{{ dmiq_path | default('/usr/local/bin/dmiq') }}"
    fleet: "{{ dmiq_fleet | default(playbook_dir ~ '/fleet') }}"
    input: "{{ ('--from-dump ' ~ dmiq_input | quote) if dmiq_input is defined else '' }}"

    marker: "{{ fleet }}/{{ inventory_hostname }}.not-collected"
    # dmiq skips hidden files, so a query never sees a table that is still on its way.
    arriving: "{{ fleet }}/.{{ inventory_hostname }}.part"

  tasks:
    - name: Prepare the folder before any host is contacted
      delegate_to: localhost
      vars:
        ansible_become: false
      block:
        - name: Make the folder, which will hold serial numbers
          ansible.builtin.file:
            path: "{{ fleet }}"
            state: directory
            mode: "0700"
          run_once: true

        - name: Mark the host as not collected
          ansible.builtin.copy:
            content: "The last run of collect.yml got no table from this host.\n"
            dest: "{{ marker }}"
            mode: "0600"
          changed_when: false

    - name: Copy dmiq
      ansible.builtin.copy:
        src: "{{ binary }}"
        dest: "{{ installed }}"
        mode: "0755"

    - name: Gather the table
      when: not ansible_check_mode
      block:
        - name: Make a private file on the host
          ansible.builtin.tempfile:
            prefix: dmiq.
          register: saved
          changed_when: false

        - name: Save the table, and read it back
          ansible.builtin.shell: |
            set -e
            {{ installed | quote }} --dump-bin - {{ input }} > {{ saved.path | quote }}
            {{ installed | quote }} smbios.complete {{ saved.path | quote }}
          register: complete
          changed_when: false

        # Some firmware gives no better table, so it is kept. Every query on it warns again.
        - name: Report a table that the firmware cut off
          ansible.builtin.debug:
            msg: "{{ complete.stderr_lines }}"
          when: complete.stdout != 'true'

        - name: Fetch it, and compare checksums
          ansible.builtin.fetch:
            src: "{{ saved.path }}"
            dest: "{{ arriving }}"
            flat: true
          changed_when: false

        - name: Put it in place, and take the mark away
          ansible.builtin.shell: |
            set -e
            mv -f -- {{ arriving | quote }} {{ (fleet ~ '/' ~ inventory_hostname ~ '.bin') | quote }}
            rm -- {{ marker | quote }}
          delegate_to: localhost
          vars:
            ansible_become: false
          changed_when: false
      always:
        - name: Remove the file on the host
          ansible.builtin.file:
            path: "{{ saved.path }}"
            state: absent
          when: saved.path is defined
          changed_when: false
