import React from "react";
import { Child, expensive, log } from "probe";

export default function Profile({ user, status, compact }) {
  const [clicks] = React.useState(0);
  const signIn = React.useCallback(() => log(clicks), [clicks]);
  const isReady = !!user && status !== "loading";
  const color = isReady ? user.color : undefined;
  const badge = React.useMemo(() => ({ color }), [color]);
  const isBanned = isReady && status === "banned";
  const userName = isBanned ? user.name : undefined;
  const reason = React.useMemo(() => (isBanned ? expensive(userName) : undefined), [userName, isBanned]);
  const isShown = isReady && status !== "banned";
  const userColor = isShown ? user.color : undefined;
  // Shown in the corner.
  const gap = compact ? 2 : 8;
  const style = React.useMemo(() => ({ gap, color: userColor }), [gap, userColor]);
  const activeUser = isShown ? user : undefined;
  const greet = React.useCallback(() => log(activeUser?.name), [activeUser?.name]);
  const name = isReady ? user.name : undefined;
  const title = React.useMemo(() => ({ name }), [name]);
  const home = isReady ? user.home : undefined;
  const activeHome = isShown && home && home.city ? home : undefined;
  const visit = React.useCallback(() => log(activeHome?.city), [activeHome?.city]);
  const compactSize = React.useMemo(() => ({ width: gap }), [gap]);
  const defaultSize = React.useMemo(() => ({ height: gap }), [gap]);
  if (!user) return <Child name="guest" onClick={signIn} />;
  if (status === "loading") return null;

  switch (status) {
    case "banned":
      return <Child name="banned" value={reason} />;
    default:
      return (
        <>
          <Child name="name" style={style} value={badge} />
          <Child name="greet" onClick={greet} />
          <Child name="local" value={title} />
          {home && home.city && <Child name="city" onClick={visit} />}
          {compact
            ? <Child name="size" style={compactSize} />
            : <Child name="size" style={defaultSize} />}
        </>
      );
  }
}

export const steps = [
  { user: null },
  { user: { name: "Ada", color: "red" }, status: "loading" },
  { user: { name: "Ada", color: "red" }, status: "ok", compact: true },
  { user: { name: "Ada", color: "red", home: { city: "Oslo" } }, status: "ok" },
  { user: { name: "Bo", color: "blue" }, status: "banned" },
  { user: null, status: "banned" },
  { user: {}, status: "ok" },
];
