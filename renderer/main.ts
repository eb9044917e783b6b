import './client/no-eval.ts';
import { mount } from 'svelte';
import App from './App.svelte';

mount(App, { target: document.body });
