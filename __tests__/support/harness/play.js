const { format } = require("node:util");
const { Component, StrictMode, act, createElement } = require("react");
const { createRoot, document, window } = require("./dom");

/** Shows nothing after a render has thrown, until it is given a new element to try. */
class Boundary extends Component {
  state = { failed: false, tried: null };

  static getDerivedStateFromProps({ children }, { tried }) {
    return children === tried ? null : { failed: false, tried: children };
  }

  static getDerivedStateFromError() {
    return { failed: true };
  }

  render() {
    return this.state.failed ? null : this.props.children;
  }
}

/**
 * Takes a component through its steps of props. Each step renders, renders again with equal props, clicks
 * every button and renders once more. `observer` hears of each action, DOM, thrown error and React warning.
 */
function play(App, steps, { strict }, observer) {
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container, { onCaughtError: observer.error });

  function perform(action, work) {
    observer.action(action);
    try {
      act(work);
    } catch (error) {
      observer.error(error);
    }
    observer.dom(container.innerHTML);
  }

  function render(action, props) {
    const tree = createElement(Boundary, null, createElement(App, props));
    perform(action, () => root.render(strict ? createElement(StrictMode, null, tree) : tree));
  }

  withErrorsObserved(observer, () => {
    steps.forEach((props, index) => {
      const step = `step ${index + 1}`;
      render(`${step}, render`, props);
      render(`${step}, render with equal props`, props);
      const buttonCount = container.querySelectorAll("button").length;
      for (let button = 0; button < buttonCount; button++) {
        // Looked up anew, since the last click may have replaced or removed it.
        perform(`${step}, click ${button + 1}`, () => container.querySelectorAll("button")[button]?.click());
      }
      render(`${step}, render after the clicks`, props);
    });
    perform("unmount", () => root.unmount());
  });
  container.remove();
}

/** React reports a handler's error on the window, and its warnings on the console. */
function withErrorsObserved(observer, work) {
  const originalConsoleError = console.error;
  const listener = (event) => {
    event.preventDefault();
    observer.error(event.error);
  };
  window.addEventListener("error", listener);
  console.error = (...parts) => observer.warning(format(...parts).split("\n")[0]);
  try {
    work();
  } finally {
    console.error = originalConsoleError;
    window.removeEventListener("error", listener);
  }
}

module.exports = { play };
