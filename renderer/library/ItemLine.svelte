<!-- A library item as a row of a list. -->
<script lang="ts">
  const { name, summary }: { name: string; summary: string } = $props();
</script>

<span class="line one-column" title={name}>
  <span class="name two-lines">{name}</span>
  <span class="truncated muted small-print">{summary}</span>
</span>

<style>
  .line {
    padding: 5px 10px;
  }
  .name {
    font-weight: 500;
  }
</style>
