export function Tabs({ selected, onSelect }) {
  return (
    <nav>
      {["All", "Open"].map((name) => (
        <button key={name} role="tab" aria-selected={name === selected} onClick={() => onSelect(name)}>
          {name}
        </button>
      ))}
    </nav>
  );
}
