import { memo, useState } from "react";
import styled, { ThemeProvider, useTheme } from "styled-components";

const Price = styled(memo(({ amount, style }) => <b style={style}>{amount}</b>))`margin: 0;`;
const Stock = styled(
  memo(
    ({ amount, style }) => <i style={style}>{amount}</i>,
    (before, after) => before.style === after.style,
  ),
)`margin: 0;`;

function Offer({ amount }) {
  const theme = useTheme();
  return (
    <>
      {/* converts */}
      <Price amount={amount} style={{ color: theme.ink }} />
      {/* stays: child-may-freeze */}
      <Stock amount={amount} style={{ fontSize: 12 }} />
    </>
  );
}

export default function Shop() {
  const [amount, setAmount] = useState(1);
  return (
    <ThemeProvider theme={{ ink: amount > 2 ? "red" : "black" }}>
      <Offer amount={amount} />
      <button onClick={() => setAmount(amount + 1)}>more</button>
    </ThemeProvider>
  );
}

export const actions = ["click more", "click more"];
