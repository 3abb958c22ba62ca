import type { Grant } from "./grant";

const REACT_ROUTER = ["react-router", "react-router-dom"];
const FROM_CONTEXT = "They read contexts, which the router gives new values when it navigates.";
const OF_A_ROUTE = "useParams useSearch useMatch useLoaderData useLoaderDeps useNavigate";

const onRoutes = (makers: string[]): string =>
  makers.flatMap((maker) => OF_A_ROUTE.split(" ").map((hook) => `${maker}.${hook}`)).join(" ");

export const ROUTERS: Grant[] = [
  {
    packages: REACT_ROUTER,
    fact: "subscribes",
    exports: "useLocation useParams useMatch useRouteMatch useNavigate useLoaderData",
    because: FROM_CONTEXT,
  },
  {
    packages: REACT_ROUTER,
    fact: "subscribes",
    exports: `useSearchParams useMatches useNavigation useNavigationType useRouteLoaderData useActionData useHref
      useResolvedPath useSubmit useRevalidator`,
    because: FROM_CONTEXT,
    isWider: true,
  },
  {
    packages: REACT_ROUTER,
    fact: "isPure",
    exports: "matchPath generatePath",
    because: "They work on the text that they are given.",
  },
  {
    packages: REACT_ROUTER,
    fact: "isPure",
    exports: "useSearchParams.0.get useSearchParams.0.getAll useSearchParams.0.has",
    because: "Each location has a `URLSearchParams` of its own.",
    isWider: true,
  },
  {
    packages: ["next/navigation"],
    fact: "subscribes",
    exports: "useParams usePathname",
    because: FROM_CONTEXT,
  },
  {
    packages: ["next/navigation"],
    fact: "subscribes",
    exports: "useRouter useSearchParams useSelectedLayoutSegment useSelectedLayoutSegments",
    because: `${FROM_CONTEXT} The app router's \`router\` holds only functions.`,
    isWider: true,
  },
  {
    packages: ["next/navigation"],
    fact: "isPure",
    exports: "useSearchParams.get useSearchParams.getAll useSearchParams.has",
    because: "These search parameters are read-only.",
    isWider: true,
  },
  {
    packages: ["next/router"],
    fact: "subscribes",
    exports: "useRouter",
    because: "The pages router puts a copy of its state into a context.",
    isWider: true,
  },
  {
    packages: ["@tanstack/react-router"],
    fact: "subscribes",
    exports: `useLocation useRouterState useMatches ${OF_A_ROUTE}
      ${onRoutes(["getRouteApi", "createRoute", "createFileRoute"])}`,
    because: "They select from the router's store.",
    isWider: true,
  },
  {
    packages: ["@tanstack/react-router"],
    fact: "givesHandle",
    exports: "useRouter",
    because: "It reads a context. The router's `state` changes without notice.",
    isWider: true,
  },
  {
    packages: ["@react-navigation/native", "@react-navigation/core"],
    fact: "subscribes",
    exports: "useRoute useNavigation useIsFocused useNavigationState useTheme",
    because:
      "They read contexts or listen to the navigator. `navigation` holds only functions, and none is granted.",
    isWider: true,
  },
];
