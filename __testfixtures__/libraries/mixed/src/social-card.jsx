import satori from "satori";

const Fill = ({ style }) => <div style={style} />;
// stays: not-react
const Stripe = ({ color }) => <Fill style={{ width: 10, height: 30, background: color }} />;

function Flag({ color }) {
  return (
    <div style={{ display: "flex" }}>
      <Stripe color={color} />
      {/* stays: not-react */}
      <Fill style={{ width: 10, height: 30, background: "white" }} />
    </div>
  );
}

export const show = () => satori(<Flag color="green" />, { width: 20, height: 30, fonts: [] });
