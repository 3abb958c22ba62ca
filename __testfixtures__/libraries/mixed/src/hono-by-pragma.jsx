/** @jsxImportSource hono/jsx */
const Bar = ({ style }) => <hr style={style} />;
// stays: not-react
const Meter = ({ level }) => <Bar style={{ width: `${level}px` }} />;

export const show = () => String(<Meter level={4} />);
