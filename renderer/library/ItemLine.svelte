<!-- A library item as a row of a list. -->
<script lang="ts">
  const { name, summary }: { name: string; summary: string } = $props();
</script>

<span class="line" title={name}><span class="name">{name}</span> <span class="muted">{summary}</span></span>

<style>
  .line {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    padding: 5px 10px;
  }
  .line span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .name {
    display: -webkit-box;
    font-weight: 500;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  .muted {
    font-size: var(--text-small);
    white-space: nowrap;
  }
</style>
