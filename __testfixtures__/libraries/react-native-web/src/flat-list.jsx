import { useCallback, useRef, useState } from "react";
import { FlatList, Text } from "react-native-web";

const MAILS = ["Invoice", "Welcome"];
const renderSubject = ({ item }) => <Text>{item}</Text>;

export default function Mailbox() {
  const opened = useRef({});
  const [unread, setUnread] = useState(2);
  // converts
  const renderMail = useCallback(({ item }) => <Text>{opened.current[item] ? "read" : "new"}</Text>, []);
  function openFirst() {
    opened.current.Invoice = true;
    setUnread(1);
  }
  return (
    <>
      <button onClick={openFirst}>open one of {unread}</button>
      <FlatList
        data={MAILS}
        renderItem={renderMail}
        // stays: child-may-freeze
        contentContainerStyle={{ padding: 8 }}
      />
      {/* converts */}
      <FlatList data={MAILS} renderItem={renderSubject} contentContainerStyle={{ padding: 4 }} />
    </>
  );
}

export const actions = ["click open"];
