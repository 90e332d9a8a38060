<script lang="ts" module>
  // The list is as it was left when the planner comes back from an order.
  let search = $state('');
  let filter: StatusFilter = $state('all');
  let sorting: Sorting = $state.raw({ key: 'id', descending: true });
</script>

<script lang="ts">
  import Combine from '@lucide/svelte/icons/combine';
  import FileUp from '@lucide/svelte/icons/file-up';
  import Plus from '@lucide/svelte/icons/plus';
  import Search from '@lucide/svelte/icons/search';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { onDestroy } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import * as channels from '../../src-shared/ipc/order-channels.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import type { OrderLink, OrderSummary } from '../../src-shared/order/order.ts';
  import Button from '../components/Button.svelte';
  import type { Choice } from '../components/choices.ts';
  import EmptyState from '../components/EmptyState.svelte';
  import Menu from '../components/Menu.svelte';
  import Page from '../components/Page.svelte';
  import Segmented from '../components/Segmented.svelte';
  import { attempt } from '../components/toasts.svelte.ts';
  import { call } from '../state/bridge.ts';
  import { importFile } from '../state/import-state.svelte.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { deleteOrders, newOrder, openOrder, planTogether, restoreOrders } from '../state/order-actions.ts';
  import { searchOver, sortOrders, type Sorting, type StatusFilter } from './order-search.ts';
  import OrderTable from './OrderTable.svelte';
  import { samples } from './samples.ts';
  import Welcome from './Welcome.svelte';

  const filters: Choice<StatusFilter>[] = $derived([
    { value: 'all', label: tc('which orders are listed', 'All') },
    { value: 'open', label: tc('which orders are listed', 'To cut') },
    { value: 'cut', label: tc('which orders are listed', 'Cut') },
  ]);

  let orders: OrderSummary[] | undefined = $state.raw();
  let deleted: OrderLink[] = $state.raw([]);
  let table: OrderTable | undefined = $state();
  const ticked = new SvelteSet<number>();

  const find = $derived(searchOver(sortOrders(orders ?? [], sorting)));
  const listed = $derived(find(search, filter));
  const chosen = $derived(orders?.filter(({ id }) => ticked.has(id)) ?? []);

  $effect(() => {
    void navigation.revision;
    void attempt(
      async () => ([orders, deleted] = await Promise.all([call(channels.list), call(channels.listDeleted)])),
    );
  });

  // A shop with no orders has no search field to take the request.
  onDestroy(() => (navigation.wantsSearch = false));

  function takeSearch(input: HTMLInputElement): void {
    if (!navigation.wantsSearch) return;
    navigation.wantsSearch = false;
    input.select();
  }

  function onSearchKey(event: KeyboardEvent): void {
    if (event.key === 'Enter' && listed.length > 0) openOrder(listed[0].id);
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    table?.focusRow(0);
  }
</script>

<Page title={t('Orders')}>
  {#snippet actions()}
    {#if deleted.length > 0}
      <Menu
        label={t('Restore deleted')}
        variant="ghost"
        items={deleted.map(({ id, name }) => ({
          label: name,
          hint: tc('number of an order', 'No. {number}', { number: id }),
          onselect: () => attempt(() => restoreOrders([id])),
        }))}
      />
    {/if}
    {#if orders?.length}<Menu label={t('Samples')} variant="ghost" items={samples()} />{/if}
    <Button icon={FileUp} onclick={() => importFile()}>{t('Import')}</Button>
    <Button variant="primary" icon={Plus} onclick={newOrder}>{t('New order')}</Button>
  {/snippet}

  {#if orders?.length === 0}
    <Welcome />
  {:else}
    <div class="toolbar">
      <span class="search">
        <Search size={16} aria-hidden="true" />
        <input
          type="search"
          aria-label={t('Search orders')}
          placeholder={t('Search by name, customer or number')}
          bind:value={search}
          onkeydown={onSearchKey}
          {@attach takeSearch}
        />
      </span>
      <Segmented label={t('Show')} options={filters} bind:value={filter} />
      <span class="spacer"></span>
      {#if chosen.length > 0}
        <span class="muted">
          {tc('orders', '{count, plural, one {# selected} other {# selected}}', { count: chosen.length })}
        </span>
        <Button
          icon={Combine}
          disabled={chosen.length < 2}
          title={t('Cut two or more orders from the same sheets')}
          onclick={() => planTogether(chosen.map(({ id }) => id))}
        >
          {t('Plan together')}
        </Button>
        <Button variant="danger" icon={Trash} onclick={() => deleteOrders(chosen)}>{t('Delete')}</Button>
        <Button variant="ghost" onclick={() => ticked.clear()}>{tc('the selection', 'Clear')}</Button>
      {:else if orders}
        <span class="muted" role="status">
          {t('{count, plural, one {# order} other {# orders}}', { count: listed.length })}
        </span>
      {/if}
    </div>
    {#if listed.length > 0}
      <OrderTable bind:this={table} orders={listed} {ticked} bind:sorting />
    {:else if orders}
      <EmptyState icon={Search} title={t('No order matches')} text={t('Try fewer words, or look among all orders.')}>
        <Button onclick={() => ([search, filter] = ['', 'all'])}>{t('Show all orders')}</Button>
      </EmptyState>
    {/if}
  {/if}
</Page>

<style>
  .toolbar {
    padding-inline: var(--space-4);
  }

  .search {
    position: relative;
    display: flex;
    align-items: center;
  }

  .search > :global(svg) {
    position: absolute;
    left: var(--space-2);
    color: var(--text-muted);
  }

  input {
    min-width: 320px;
    max-width: 460px;
    field-sizing: content;
    padding-left: var(--space-6);
  }
</style>
