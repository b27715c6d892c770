<script setup>
import { useRouter, withBase } from 'vitepress';
import { computed, onMounted, onUnmounted, ref, shallowRef, watch } from 'vue';
import { fetchServed } from '../fetchServed.js';
import { findPages } from './findPages.js';

const router = useRouter();
const dialog = ref();
const query = ref('');
const selected = ref(0);
const index = shallowRef();
const hasFailed = ref(false);

const results = computed(() => (index.value ? findPages(index.value, query.value) : []));
watch(results, () => (selected.value = 0));

function open() {
  if (!dialog.value.open) dialog.value.showModal();
  loadIndex();
}

async function loadIndex() {
  dialog.value.querySelector('input').select();
  hasFailed.value = false;
  try {
    index.value ??= JSON.parse(await fetchServed('search-index.json'));
  } catch {
    hasFailed.value = true;
  }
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
    <button type="button" class="open" aria-label="Search" @click="open">Search <kbd>/</kbd></button>
    <dialog ref="dialog" aria-label="Search the docs" @click.self="dialog.close()">
      <header>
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
        <button type="button" class="close" @click="dialog.close()">Close</button>
      </header>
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
        <p v-if="hasFailed" role="alert">
          The search could not be loaded.
          <button type="button" class="action" @click="loadIndex">Try again</button>
        </p>
        <p v-else-if="!index && query.trim()" role="status">Loading…</p>
        <p v-else-if="query.trim() && results.length === 0" role="status">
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

.open,
.close {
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

header {
  display: flex;
  align-items: center;
  padding-right: 12px;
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
