import '@fontsource-variable/inter';
import { mount } from 'svelte';
import { tellOfRestore } from './backups/restore-note.ts';
import { attempt } from './components/toasts.svelte.ts';
import App from './shell/App.svelte';
import { shop } from './state/shop.svelte.ts';
import { speech } from './state/speech.svelte.ts';
import './styles/tokens.css';
import './styles/base.css';
import './styles/button.css';
import './styles/layout.css';

await attempt(() => Promise.all([speech.load(), shop.start()]));
mount(App, { target: document.getElementById('app') ?? document.body });
tellOfRestore();
