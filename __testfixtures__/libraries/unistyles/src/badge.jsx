import { useState } from "react";
import { Text } from "react-native";
import { StyleSheet } from "react-native-unistyles";
import { Child } from "probe";

const styles = StyleSheet.create({
  badge: { variants: { tone: { calm: { color: "navy" }, alarm: { color: "red" } } } },
});

function Badge({ tone, style }) {
  styles.useVariants({ tone });
  // converts
  return <Text style={[styles.badge, style]}>3</Text>;
}

export default function Inbox() {
  const [tone, setTone] = useState("calm");
  return (
    <>
      <Badge tone={tone} />
      {/* converts */}
      <Child onClick={() => setTone("alarm")}>alarm</Child>
    </>
  );
}

export const actions = ["click alarm"];
