// Model-written, as a team on the library might have typed them.
import { createContext, type FC, useCallback, useContext, useMemo, useState } from "react";
import { log } from "probe";
import { Box, Button, Card, Field, Form, Leaver, scenes, Select, Stage } from "./kit";
import { ada, cx, guest, isAdmin, root, type Team, toOptions, type User, useTranslation } from "./model";

function Avatar({ user, size }: { user: User | null; size: number }) {
  const color = user ? user.color : "";
  const style = useMemo(() => ({ width: size, height: size, background: color }), [size, color]);
  if (!user) return null;
  return <Box style={style} />;
}

function SignOut({ user, onSignOut }: { user?: User; onSignOut: (id: number) => void }) {
  const userId = user ? user.id : 0;
  const signOut = useCallback(() => onSignOut(userId), [onSignOut, userId]);
  if (!user) return <a href="/login">Sign in</a>;
  return <Button label="sign out" onClick={signOut} />;
}

function Greeting({ user }: { user: User | null }) {
  const { t } = useTranslation();
  const userId = user ? user.id : 0;
  const title = user ? t("welcome", { name: user.name }) : "";
  const summary = useMemo(() => ({ title, count: userId }), [title, userId]);
  if (!user) return null;
  return (
    <section aria-label={title}>
      <Card summary={summary} />
    </section>
  );
}

function AdminTools({ user, onGrant }: { user: User; onGrant: (scopes: string[]) => void }) {
  const userIsAdmin = isAdmin(user);
  const scopes = userIsAdmin ? user.scopes : undefined;
  const grant = useCallback(() => onGrant(scopes!), [onGrant, scopes]);
  if (!userIsAdmin) return <p>Ask an admin.</p>;
  return <Button label="grant" onClick={grant} />;
}

function TeamMembers({ user }: { user: User | null }) {
  const members = user?.team?.members;
  const options = useMemo(() => (members ? toOptions(members) : []), [members]);
  if (!user?.team) return <p>No team</p>;
  const { name } = user.team;
  return (
    <div title={name}>
      <Select options={options} />
    </div>
  );
}

function ProfileForm(props: { user: User; onSave: (name: string) => void; onCancel: () => void }) {
  const [draft, setDraft] = useState(props.user.name);
  const handleNameChange = useCallback((name: string) => setDraft(name.trim()), []);
  const { onSave, onCancel } = props;
  const save = useCallback(() => onSave(draft), [onSave, draft]);
  const cancel = useCallback(() => onCancel(), [onCancel]);
  return (
    <>
      <Field name="name" onChange={handleNameChange} />
      <Button label="save" onClick={save} />
      <Button label="cancel" onClick={cancel} />
    </>
  );
}

function ContactLink({ user, onMail }: { user: User; onMail: (address: string) => void }) {
  const { email } = user;
  const mail = useCallback(() => {
    if (!email) return;
    onMail(email);
  }, [onMail, email]);
  return <p>{email && <Button label="mail" onClick={mail} />}</p>;
}

function Newsletter({ user, onSubscribe }: { user: User | null; onSubscribe: (address?: string) => void }) {
  const email = user?.email;
  const subscribe = useCallback(() => onSubscribe(email), [onSubscribe, email]);
  if (user === null) return null;
  return <Button label="subscribe" onClick={subscribe} />;
}

const Session = createContext<{ user: User | null; loading: boolean }>({ user: ada, loading: false });

function AccountMenu({ onOpen }: { onOpen: (path: string) => void }) {
  const { user, loading } = useContext(Session);
  const userId = user ? user.id : 0;
  const open = useCallback(() => onOpen(`/users/${userId}`), [onOpen, userId]);
  if (loading) return <progress />;
  if (!user) return null;
  return <Button label="account" onClick={open} />;
}

const TeamCard: FC<{ team: Team | null; highlighted: boolean }> = ({ team, highlighted }) => {
  const teamId = team ? team.id : 0;
  const className = team ? cx("team", highlighted && "highlighted") : "";
  const frame = useMemo(() => ({ className, style: { order: teamId } }), [className, teamId]);
  if (!team) return null;
  return <Box {...frame} />;
};

function Presence({ user }: { user: User | null }) {
  // The id is read now, as the user is gone by the time that the handler runs.
  const id = user ? user.id : 0;
  const leave = useCallback(() => log("offline", id), [id]);
  if (!user) return null;
  return <Leaver onLeave={leave} />;
}

function RenameTeam({ user, rename }: { user: User; rename: (team: Team, title: string) => Promise<void> }) {
  const userTeam = user.team;
  const submit = useMemo(
    () => (userTeam ? (values: { title: string }) => rename(userTeam, values.title) : undefined),
    [rename, userTeam]
  );
  if (!user.team) return null;
  const team = user.team;
  return (
    <div title={team.name}>
      <Form onSubmit={submit!} />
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
