<script setup>
import { useRouter, withBase } from 'vitepress';
import { computed, onMounted, onUnmounted, ref, shallowRef, watch } from 'vue';
import { misspeltAs } from '../../../cli/nearest.ts';
import { search } from '../../../cli/search.ts';

const router = useRouter();
const dialog = ref();
const query = ref('');
const selected = ref(0);
const index = shallowRef();

// The guides have a few places of their own, after the reference, so that they cannot crowd it out.
const results = computed(() => {
  if (!index.value || !query.value.trim()) return [];
  const { reference, guides } = index.value;
  const matches = search(reference, query.value);
  const pages = matches.length > 0 ? matches : misspeltAs(reference, query.value);
  return [...pages.slice(0, 12), ...search(guides, query.value).slice(0, 3)];
});
watch(results, () => (selected.value = 0));

async function open() {
  if (!dialog.value.open) dialog.value.showModal();
  dialog.value.querySelector('input').select();
  index.value ??= (await import('virtual:search-index')).default;
}

function move(step) {
  const count = results.value.length || 1;
  selected.value = (selected.value + step + count) % count;
  dialog.value.querySelectorAll('.result')[selected.value]?.scrollIntoView({ block: 'nearest' });
}

function go() {
  const result = results.value[selected.value];
  if (!result) return;
  dialog.value.close();
  router.go(withBase(result.link));
}

function onKey(event) {
  const isTyping = event.target.isContentEditable || event.target.matches('input, textarea');
  if (event.key === 'k' ? event.ctrlKey || event.metaKey : event.key === '/' && !isTyping) {
    event.preventDefault();
    open();
  }
}
onMounted(() => addEventListener('keydown', onKey));
onUnmounted(() => removeEventListener('keydown', onKey));
</script>

<template>
  <div class="site-search">
    <button type="button" aria-label="Search" @click="open">Search <kbd>/</kbd></button>
    <dialog ref="dialog" aria-label="Search the docs" @click.self="dialog.close()">
      <input
        v-model="query"
        type="text"
        aria-label="A name or a job"
        placeholder="A name, or a job: remove duplicates"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        @keydown.down.prevent="move(1)"
        @keydown.up.prevent="move(-1)"
        @keydown.enter.prevent="go"
      />
      <nav aria-label="Results">
        <a
          v-for="(result, position) in results"
          :key="result.link"
          :class="['result', { selected: position === selected }]"
          :href="withBase(result.link)"
          @click="dialog.close()"
        >
          <strong>{{ result.title }}</strong>
          <span>{{ result.summary.replaceAll('`', '') }}</span>
        </a>
        <p v-if="index && query.trim() && results.length === 0" role="status">
          Nothing matches. Try other words, or browse the
          <a :href="withBase('/reference/')" @click="dialog.close()">reference</a>.
        </p>
      </nav>
    </dialog>
  </div>
</template>

<style scoped>
.site-search {
  flex-grow: 1000;
  padding-left: 24px;
  text-align: left;
}

button {
  padding: 6px 12px;
  border-radius: 8px;
  background: var(--vp-c-bg-alt);
  color: var(--vp-c-text-2);
  font-size: 14px;
}

kbd {
  margin-left: 32px;
  padding: 0 6px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 4px;
}

dialog {
  width: min(44rem, 100vw - 24px);
  max-width: none;
  margin: 10vh auto auto;
  padding: 0;
  border: 1px solid var(--vp-c-divider);
  border-radius: 10px;
  background: var(--vp-c-bg);
  color: var(--vp-c-text-1);
  white-space: normal;
}

dialog::backdrop {
  background: rgb(0 0 0 / 55%);
}

input {
  width: 100%;
  padding: 14px 16px;
  font-size: 17px;
}

nav {
  max-height: 65vh;
  overflow-y: auto;
}

.result,
p {
  display: block;
  padding: 8px 16px;
  border-top: 1px solid var(--vp-c-divider);
}

.result.selected,
.result:hover {
  background: var(--vp-c-brand-soft);
}

strong,
p a {
  color: var(--vp-c-brand-1);
}

span {
  display: block;
  color: var(--vp-c-text-2);
  font-size: 14px;
}

@media (width < 768px) {
  .site-search {
    text-align: right;
  }

  dialog {
    margin-top: 12px;
    text-align: left;
  }

  kbd {
    display: none;
  }
}
</style>
