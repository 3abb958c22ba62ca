// run: migrate
// uses: mobx-react-9
// right: the count follows the store. `inject` does not make an observer.
// keeps: style={{ margin: 4 }}
import { memo } from "react";
import { observable, runInAction } from "mobx";
import { inject, observer, Provider } from "mobx-react";
const store = observable({ count: 0 });
const Count = inject("store")(({ store }) => <b>{store.count}</b>);
const Card = memo(function Card({ style }) { return <p style={style}><Count /></p>; });
const Page = observer(function Page() {
  return <><button onClick={() => runInAction(() => store.count++)}>{store.count}</button><Card style={{ margin: 4 }} /></>;
});
export default function App() { return <Provider store={store}><Page /></Provider>; }
export const drive = async ({ click, wait }) => { await wait(); await click(0); await wait(); await click(0); await wait(); };
