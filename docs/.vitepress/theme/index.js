import DefaultTheme from 'vitepress/theme';
import { h } from 'vue';
import Playground from './playground/Playground.vue';
import Search from './Search.vue';
import './style.css';
import './home.css';

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { 'nav-bar-content-before': () => h(Search) }),
  enhanceApp: ({ app }) => app.component('Playground', Playground),
};
