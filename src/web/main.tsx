import { render } from 'preact';
import { App } from './ui/app.tsx';

// What stands there is for a browser in which this code does not run.
document.body.replaceChildren();
render(<App />, document.body);
