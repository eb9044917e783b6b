import './client/no-eval.ts';
import './client/report-start.ts';
import { mount } from 'svelte';
import App from './App.svelte';

mount(App, { target: document.body });
