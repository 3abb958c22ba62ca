// A handler that may be missing stays missing, and an element that needs its guard's narrowing gets no factory.
import { type ReactNode, useState } from "react";
import useInlineMemo from "use-inline-memo";

const Box = ({ children }: { children: ReactNode }) => <div>{children}</div>;

interface MenuProps {
  count: number;
  user: { name?: string };
  onClose?: () => void;
}

function Menu({ count, user, onClose }: MenuProps) {
  const memo = useInlineMemo();
  const handleClose = memo.onClose.handler(onClose);
  return (
    <nav title={String(count)}>
      {user.name && memo.box(
        <Box>
          <h1>{user.name.toUpperCase()}</h1>
          <hr />
          <button onClick={handleClose} />
        </Box>,
        [user.name.toUpperCase(), handleClose]
      )}
    </nav>
  );
}

const USER = { name: "Ada" };

export default function App() {
  const [count, setCount] = useState(0);
  return (
    <>
      <Menu count={count} user={USER} onClose={() => setCount(count + 1)} />
      <Menu count={count} user={USER} />
    </>
  );
}
