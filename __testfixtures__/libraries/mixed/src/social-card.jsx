import satori from "satori";

const Fill = ({ style }) => <div style={style} />;
// stays
const Stripe = ({ color }) => <Fill style={{ width: 10, height: 30, background: color }} />;

function Flag({ color }) {
  return (
    <div style={{ display: "flex" }}>
      <Stripe color={color} />
      {/* stays */}
      <Fill style={{ width: 10, height: 30, background: "white" }} />
    </div>
  );
}

export const show = () => satori(<Flag color="green" />, { width: 20, height: 30, fonts: [] });
