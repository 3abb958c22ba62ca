// Model-written, as a team on the library might have typed them.
import { createContext, type FC, useContext, useState } from "react";
import useInlineMemo from "use-inline-memo";
import { log } from "probe";
import { Box, Button, Card, Field, Form, Leaver, scenes, Select, Stage } from "./kit";
import { ada, cx, guest, isAdmin, root, type Team, toOptions, type User, useTranslation } from "./model";

function Avatar({ user, size }: { user: User | null; size: number }) {
  const memo = useInlineMemo();
  if (!user) return null;
  return <Box style={memo.style({ width: size, height: size, background: user.color }, [size, user.color])} />;
}

function SignOut({ user, onSignOut }: { user?: User; onSignOut: (id: number) => void }) {
  const memo = useInlineMemo();
  if (!user) return <a href="/login">Sign in</a>;
  return <Button label="sign out" onClick={memo.signOut(() => onSignOut(user.id), [onSignOut, user.id])} />;
}

function Greeting({ user }: { user: User | null }) {
  const memo = useInlineMemo();
  const { t } = useTranslation();
  if (!user) return null;
  const title = t("welcome", { name: user.name });
  return (
    <section aria-label={title}>
      <Card summary={memo.summary({ title, count: user.id }, [title, user.id])} />
    </section>
  );
}

function AdminTools({ user, onGrant }: { user: User; onGrant: (scopes: string[]) => void }) {
  const memo = useInlineMemo();
  if (!isAdmin(user)) return <p>Ask an admin.</p>;
  return <Button label="grant" onClick={memo.grant(() => onGrant(user.scopes), [onGrant, user.scopes])} />;
}

function TeamMembers({ user }: { user: User | null }) {
  const memo = useInlineMemo();
  if (!user?.team) return <p>No team</p>;
  const { members, name } = user.team;
  return (
    <div title={name}>
      <Select options={memo.options(toOptions(members), [members])} />
    </div>
  );
}

function ProfileForm(props: { user: User; onSave: (name: string) => void; onCancel: () => void }) {
  const memo = useInlineMemo();
  const [draft, setDraft] = useState(props.user.name);
  return (
    <>
      <Field name="name" onChange={memo.name((name) => setDraft(name.trim()), [])} />
      <Button label="save" onClick={memo.save(() => props.onSave(draft), [props.onSave, draft])} />
      <Button label="cancel" onClick={memo.cancel(() => props.onCancel(), [props.onCancel])} />
    </>
  );
}

function ContactLink({ user, onMail }: { user: User; onMail: (address: string) => void }) {
  const memo = useInlineMemo();
  const { email } = user;
  return <p>{email && <Button label="mail" onClick={memo.mail(() => onMail(email), [onMail, email])} />}</p>;
}

function Newsletter({ user, onSubscribe }: { user: User | null; onSubscribe: (address?: string) => void }) {
  const memo = useInlineMemo();
  if (user === null) return null;
  return <Button label="subscribe" onClick={memo.subscribe(() => onSubscribe(user.email), [onSubscribe, user.email])} />;
}

const Session = createContext<{ user: User | null; loading: boolean }>({ user: ada, loading: false });

function AccountMenu({ onOpen }: { onOpen: (path: string) => void }) {
  const memo = useInlineMemo();
  const { user, loading } = useContext(Session);
  if (loading) return <progress />;
  if (!user) return null;
  return <Button label="account" onClick={memo.open(() => onOpen(`/users/${user.id}`), [onOpen, user.id])} />;
}

const TeamCard: FC<{ team: Team | null; highlighted: boolean }> = ({ team, highlighted }) => {
  const memo = useInlineMemo();
  if (!team) return null;
  const className = cx("team", highlighted && "highlighted");
  return <Box {...memo.frame({ className, style: { order: team.id } }, [className, team.id])} />;
};

function Presence({ user }: { user: User | null }) {
  const memo = useInlineMemo();
  if (!user) return null;
  // The id is read now, as the user is gone by the time that the handler runs.
  const { id } = user;
  return <Leaver onLeave={memo.leave(() => log("offline", id), [id])} />;
}

function RenameTeam({ user, rename }: { user: User; rename: (team: Team, title: string) => Promise<void> }) {
  const memo = useInlineMemo();
  if (!user.team) return null;
  const team = user.team;
  return (
    <div title={team.name}>
      <Form onSubmit={memo.submit((values) => rename(team, values.title), [rename, team])} />
    </div>
  );
}

const rename = async (team: Team, title: string) => log(team.id, title);

export default Stage;
export const steps = [
  ...scenes(Avatar, { user: null, size: 8 }, { user: ada, size: 8 }, { user: guest, size: 9 }),
  ...scenes(SignOut, { onSignOut: log }, { user: guest, onSignOut: log }, { user: ada, onSignOut: log }),
  ...scenes(Greeting, { user: null }, { user: ada }),
  ...scenes(AdminTools, { user: ada, onGrant: log }, { user: root, onGrant: log }),
  ...scenes(TeamMembers, { user: null }, { user: guest }, { user: ada }),
  ...scenes(ProfileForm, { user: ada, onSave: log, onCancel: log }),
  ...scenes(ContactLink, { user: guest, onMail: log }, { user: ada, onMail: log }),
  ...scenes(Newsletter, { user: null, onSubscribe: log }, { user: guest, onSubscribe: log }),
  ...scenes(AccountMenu, { onOpen: log }),
  ...scenes(TeamCard, { team: null, highlighted: true }, { team: ada.team, highlighted: true }),
  ...scenes(Presence, { user: ada }, { user: null }, { user: root }),
  ...scenes(RenameTeam, { user: guest, rename }, { user: ada, rename }),
];
