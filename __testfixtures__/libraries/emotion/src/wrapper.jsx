/** @jsxImportSource @emotion/react */
import styled from "@emotion/styled";
import { memo, useMemo, useState } from "react";

const Label = styled(memo(({ text, style }) => <b style={style}>{text}</b>))({ margin: 0 });
const Tally = styled(memo(({ votes, style }) => <i style={style}>{votes.count()}</i>))({ margin: 0 });

function createVotes() {
  let total = 0;
  return { add: () => ++total, count: () => total };
}

// Emotion's pragma is still React, and its `css` prop is read at run time.
export default function Poll() {
  const [votes] = useState(createVotes);
  const [size, setSize] = useState(0);
  // converts
  const look = useMemo(() => ({ fontSize: size }), [size]);
  return (
    <>
      {/* converts */}
      <Label text="Votes" style={{ order: size }} />
      {/* stays: child-may-freeze */}
      <Tally votes={votes} style={{ order: 9 }} />
      <button css={look} onClick={() => setSize(votes.add())}>vote</button>
    </>
  );
}

export const actions = ["click vote", "click vote"];
