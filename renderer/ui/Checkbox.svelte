<script lang="ts">
  interface Props {
    label: string;
    checked: boolean;
    help?: string;
    disabled?: boolean;
  }

  let { label, checked = $bindable(), help, disabled }: Props = $props();
</script>

<label class="flex-row" title={help}>
  <input type="checkbox" bind:checked {disabled} />
  {label}
</label>

<style>
  label {
    min-height: var(--control-height);
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  input {
    flex: none;
    width: 15px;
    height: 15px;
    margin: 0;
  }
</style>
