import { memo } from "react";
import { useForm } from "react-hook-form";

const Card = memo(({ guest, style }) => <p style={style}>Card for {guest.name}</p>);
const Count = memo(({ read, style }) => <p style={style}>{read("guest.name").length} letters</p>);
const Hint = memo(({ text, style }) => <p style={style}>{text}</p>);

export default function Invitation() {
  const form = useForm({ defaultValues: { guest: { name: "" } } });
  const guest = form.watch("guest");
  return (
    <form>
      <input {...form.register("guest.name")} />
      {/* stays: child-may-freeze */}
      <Card guest={guest} style={{ margin: 1 }} />
      {/* stays: child-may-freeze */}
      <Count read={form.getValues} style={{ margin: 2 }} />
      {/* converts */}
      <Hint text="Full name" style={{ width: guest.name.length }} />
    </form>
  );
}

export const actions = ["type A", "type Al", "type Alba"];
