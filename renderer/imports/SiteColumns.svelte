<!-- The first rows of a list, under what each column is taken to hold. -->
<script lang="ts">
  import {
    COLUMN_ROLES,
    ROW_NOUNS,
    type ColumnRole,
    type SitePreview,
  } from '../../formats/sites/site-list.ts';
  import { columnLetters } from '../../core/notation/display.ts';
  import SelectField from '../ui/SelectField.svelte';

  interface Props {
    preview: SitePreview;
    roles: readonly ColumnRole[];
    onchange: (roles: ColumnRole[]) => void;
  }

  const { preview, roles, onchange }: Props = $props();

  const LABELS: Record<ColumnRole, string> = {
    ignored: 'Not used',
    name: 'Name',
    latitude: 'Latitude',
    longitude: 'Longitude',
    latitudeLongitude: 'Latitude, longitude',
    longitudeLatitude: 'Longitude, latitude',
    height: 'Height',
    heightUnit: 'Unit of height',
    kind: 'Kind of site',
    latitudeMinutes: 'Latitude minutes',
    latitudeSeconds: 'Latitude seconds',
    latitudeHemisphere: 'North or south',
    longitudeMinutes: 'Longitude minutes',
    longitudeSeconds: 'Longitude seconds',
    longitudeHemisphere: 'East or west',
  };
  const options = COLUMN_ROLES.map((value) => ({ value, label: LABELS[value] }));

  /** A column that held the role, at the same end of a link, takes the one given up: one choice mends a swap. */
  function assign(column: number, role: ColumnRole): void {
    const freed = roles[column] ?? 'ignored';
    const isAtSameEnd = (other: number) => preview.columns[other]?.end === preview.columns[column]?.end;
    onchange(
      roles.map((held, each) =>
        each === column ? role : held === role && role !== 'ignored' && isAtSameEnd(each) ? freed : held,
      ),
    );
  }

  const isFaulty = (row: number, column: number) =>
    preview.problems.some((problem) => problem.row === row && (problem.column ?? column) === column);
</script>

<div class="scroll" role="group" aria-label="Columns" {...{ tabindex: 0 }}>
  <table aria-label="The first rows as they are written">
    <thead>
      <tr>
        <th class="muted noun">{ROW_NOUNS[preview.format]}</th>
        {#each preview.columns as { label }, column (column)}
          <th>
            <SelectField
              label={label || `Column ${columnLetters(column)}`}
              layout="stacked"
              {options}
              bind:value={() => roles[column] ?? 'ignored', (role) => assign(column, role)}
            />
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each preview.sampleRows as { number, cells }, row (row)}
        <tr>
          <th scope="row" class="muted">{number}</th>
          {#each roles as role, column (column)}
            <td class={{ muted: role === 'ignored', faulty: isFaulty(number, column) }}>{cells[column]}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroll {
    max-height: 9.5rem;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  table {
    min-width: 100%;
    border-spacing: 0;
  }
  thead {
    position: sticky;
    top: 0;
    background: var(--surface);
    vertical-align: bottom;
  }
  th,
  td {
    padding: 3px var(--space-2);
    border-bottom: 1px solid var(--border);
    font-weight: 400;
    text-align: left;
  }
  .noun {
    text-transform: capitalize;
  }
  th:first-child {
    width: 3rem;
  }
  th + th {
    min-width: 8.5rem;
  }
  td {
    max-width: 14rem;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .faulty {
    background: var(--bad-soft);
    color: var(--bad);
  }
</style>
