// react: 18
import { atom, RecoilRoot, useRecoilState, useRecoilValue, useSetRecoilState } from "recoil";
import { idOf, playAll } from "./play";

function recoil() {
  const count = atom({ key: "count", default: 0 });
  let set;
  return {
    from: "recoil",
    around: (readers) => <RecoilRoot>{readers}</RecoilRoot>,
    hooks: {
      useRecoilState: () => useRecoilState(count)[0],
      useRecoilValue: () => useRecoilValue(count),
      useSetRecoilState: () => idOf((set = useSetRecoilState(count))),
    },
    change: () => set(1),
  };
}

export default () => null;
export const drive = () => playAll([recoil]);
