const Bar = (props) => <hr style={props.style} />;

// Only the package says that this is not React.
export function Meter(props) {
  // stays: not-react
  return <Bar style={{ width: `${props.level}px` }} />;
}
