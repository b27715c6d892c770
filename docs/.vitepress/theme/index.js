import { onContentUpdated } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { h } from 'vue';
import { fillInOwnAddress } from './ownAddress.js';
import Picker from './picker/Picker.vue';
import Playground from './playground/Playground.vue';
import Search from './search/Search.vue';
import './style.css';
import './home.css';

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { 'nav-bar-content-before': () => h(Search) }),
  enhanceApp: ({ app }) => app.component('Playground', Playground).component('Picker', Picker),
  setup: () => onContentUpdated(fillInOwnAddress),
};
