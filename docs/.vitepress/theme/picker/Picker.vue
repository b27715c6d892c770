<script setup>
import { computed, onMounted, ref, shallowRef, watch } from 'vue';
import { UsageError } from '../../../../cli/run.ts';
import { search } from '../../../../cli/search.ts';
import { FORMATS, listFunctions, printSnippets } from './printSnippets.js';

const functions = shallowRef([]);
const query = ref('');
const ticked = ref([]);
const format = shallowRef(FORMATS[0]);
const code = ref('');
const notice = ref('');
const hasFailed = ref(false);
const preview = ref();

const listed = computed(() => (query.value.trim() ? search(functions.value, query.value) : functions.value));
const untick = (path) => (ticked.value = ticked.value.filter((other) => other !== path));

let latest = 0;
async function refresh() {
  const round = ++latest;
  code.value = notice.value = '';
  hasFailed.value = false;
  try {
    if (functions.value.length === 0) functions.value = await listFunctions();
    const text = ticked.value.length > 0 ? await printSnippets(ticked.value, format.value) : '';
    if (round === latest) code.value = text;
  } catch (error) {
    if (round !== latest) return;
    hasFailed.value = !(error instanceof UsageError);
    notice.value = hasFailed.value ? 'The functions could not be loaded.' : error.message;
  }
}
onMounted(refresh);
watch([ticked, format], refresh);

async function copy() {
  try {
    await navigator.clipboard.writeText(code.value);
    notice.value = 'Copied.';
  } catch {
    // A page that is served without HTTPS has no clipboard.
    getSelection().selectAllChildren(preview.value);
    notice.value = 'The code is selected, for you to copy.';
  }
}

function download() {
  const href = URL.createObjectURL(new Blob([code.value], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: format.value.file }).click();
  URL.revokeObjectURL(href);
}
</script>

<template>
  <div class="picker">
    <div>
      <input v-model="query" type="search" aria-label="Find a function" placeholder="A name, or a job" />
      <div class="functions">
        <label v-for="{ path, summary } in listed" :key="path">
          <input v-model="ticked" type="checkbox" :value="path" :aria-label="path" />
          <strong>{{ path }}</strong> <span>{{ summary.replaceAll('`', '') }}</span>
        </label>
        <p v-if="functions.length > 0 && listed.length === 0">Nothing matches.</p>
      </div>
    </div>
    <div>
      <div class="row" role="radiogroup" aria-label="Format">
        <label v-for="choice in FORMATS" :key="choice.label">
          <input v-model="format" type="radio" name="format" :value="choice" /> {{ choice.label }}
        </label>
      </div>
      <div class="row">
        <button
          v-for="path in ticked"
          :key="path"
          type="button"
          class="ticked"
          :aria-label="`Remove ${path}`"
          @click="untick(path)"
        >
          {{ path }} ×
        </button>
      </div>
      <div class="row">
        <button type="button" class="action" :disabled="!code" @click="copy">Copy</button>
        <button type="button" class="action" :disabled="!code" @click="download">Download</button>
        <span role="status">{{ notice }}</span>
        <button v-if="hasFailed" type="button" class="action" @click="refresh">Try again</button>
      </div>
      <pre ref="preview" tabindex="0" aria-label="Code">{{
        ticked.length > 0 ? code : 'Tick a function.'
      }}</pre>
    </div>
  </div>
</template>

<style scoped>
.picker {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 16px;
  margin: 24px 0;
  font-size: 14px;
  accent-color: var(--vp-c-brand-1);
}

[type='search'],
.functions,
pre {
  width: 100%;
  margin: 0 0 8px;
  padding: 8px 12px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
}

[type='search'] {
  font-size: 16px;
}

.functions,
pre {
  max-height: 40vh;
  overflow: auto;
}

.functions label {
  display: block;
  padding: 4px 0 4px 24px;
  text-indent: -24px;
  cursor: pointer;
}

.functions input {
  width: 14px;
  margin: 0 10px 0 0;
  vertical-align: middle;
}

.functions span {
  color: var(--vp-c-text-2);
}

.row {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px;
  margin-bottom: 8px;
}

.ticked {
  padding: 0 10px;
  border-radius: 12px;
  background: var(--vp-c-brand-soft);
}

pre {
  background: var(--vp-code-block-bg);
  font: 13px/1.7 var(--vp-font-family-mono);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}

@media (width >= 960px) {
  .picker {
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  }

  .functions,
  pre {
    max-height: 60vh;
  }
}
</style>
