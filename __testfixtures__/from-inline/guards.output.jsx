import React from "react";
import { Child, expensive, log } from "probe";

export default function Profile({ user, status, compact }) {
  const [clicks] = React.useState(0);
  const signIn = React.useCallback(() => log(clicks), [clicks]);
  const badge = React.useMemo(() => ({ color: user?.color }), [user?.color]);
  const reason = React.useMemo(
    () =>
      user && status !== "loading" && status === "banned"
        ? expensive(user.name)
        : undefined,
    [user?.name, Boolean(user && status !== "loading" && status === "banned")]
  );
  // Shown in the corner.
  const gap = compact ? 2 : 8;
  const style = React.useMemo(() => ({ gap, color: user?.color }), [gap, user?.color]);
  const greet = React.useCallback(() => log(user?.name), [user?.name]);
  const title = React.useMemo(() => {
    if (!user) return undefined;
    const { name } = user;
    return { name };
  }, [user?.name, Boolean(user)]);
  const visit = React.useCallback(() => {
    if (!user) return undefined;
    const { home } = user;
    if (!home || !home.city) return undefined;
    return log(home.city);
  }, [user?.home?.city, Boolean(user && user.home && user.home.city)]);
  const size = React.useMemo(() => ({ width: gap }), [gap]);
  const size2 = React.useMemo(() => ({ height: gap }), [gap]);
  if (!user) return <Child name="guest" onClick={signIn} />;
  if (status === "loading") return null;

  const { home } = user;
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
            ? <Child name="size" style={size} />
            : <Child name="size" style={size2} />}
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
