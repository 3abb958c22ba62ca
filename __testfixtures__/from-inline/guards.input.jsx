import React from "react";
import useInlineMemo from "use-inline-memo";
import { Child, expensive, log } from "probe";

export default function Profile({ user, status, compact }) {
  const memo = useInlineMemo();
  const [clicks] = React.useState(0);
  if (!user) return <Child name="guest" onClick={memo.signIn(() => log(clicks), [clicks])} />;
  if (status === "loading") return null;

  // Shown in the corner.
  const gap = compact ? 2 : 8;
  const { name, home } = user;
  const badge = memo.badge({ color: user.color }, [user.color]);
  switch (status) {
    case "banned":
      return <Child name="banned" value={memo.reason(expensive(user.name), [user.name])} />;
    default:
      return (
        <>
          <Child name="name" style={memo.style({ gap, color: user.color }, [gap, user.color])} value={badge} />
          <Child name="greet" onClick={memo.greet(() => log(user.name), [user.name])} />
          <Child name="local" value={memo.title({ name }, [name])} />
          {home && home.city && <Child name="city" onClick={memo.visit(() => log(home.city), [home.city])} />}
          {compact
            ? <Child name="size" style={memo.size({ width: gap }, [gap])} />
            : <Child name="size" style={memo.size({ height: gap }, [gap])} />}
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
