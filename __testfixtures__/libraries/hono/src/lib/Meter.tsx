const Bar = ({ style }: { style: { width: string } }) => <hr style={style} />;

// Only the tsconfig says that this is not React.
export function Meter({ level }: { level: number }) {
  // stays: not-react
  return <Bar style={{ width: `${level}px` }} />;
}
