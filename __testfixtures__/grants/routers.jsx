import * as navigation from "@react-navigation/core";
import * as tanstack from "@tanstack/react-router";
import {
  AppRouterContext,
  LayoutRouterContext,
} from "next/dist/shared/lib/app-router-context.shared-runtime";
import * as contexts from "next/dist/shared/lib/hooks-client-context.shared-runtime";
import { RouterContext } from "next/dist/shared/lib/router-context.shared-runtime";
import * as next from "next/navigation";
import { useRouter } from "next/router";
import { useState } from "react";
import * as router from "react-router";
import { idOf, playAll } from "./play";

const calling = (library, names, ...given) =>
  Object.fromEntries(names.split(" ").map((name) => [name, () => library[name](...given)]));

function reactRouter() {
  let app;
  const route = { id: "item", path: "/:id", loader: ({ params }) => params.id, HydrateFallback: () => null };
  return {
    from: "react-router",
    around(readers) {
      app = router.createMemoryRouter([{ ...route, element: readers }], { initialEntries: ["/a?q=1"] });
      return <router.RouterProvider router={app} />;
    },
    hooks: {
      ...calling(
        router,
        "useLocation useParams useLoaderData useMatches useNavigation useNavigationType useActionData",
      ),
      ...calling(router, "useMatch useHref useResolvedPath", "/b"),
      ...calling(router, "useRouteLoaderData", "item"),
      useSearchParams: () => {
        const [search] = router.useSearchParams();
        return [search.get("q"), search.getAll("q"), search.has("q")];
      },
      useNavigate: () => idOf(router.useNavigate()),
      useSubmit: () => idOf(router.useSubmit()),
      useRevalidator: () => router.useRevalidator().state,
    },
    change: () => app.navigate("/b?q=2"),
  };
}

/** Next's routers need its server, so this fills the contexts as they do. The hooks are the real ones. */
function inNext(from, hooks) {
  const app = { push() {} };
  let go;
  function Router({ children }) {
    const [id, setId] = useState("a");
    go = setId;
    const tree = ["", { children: [id, { children: ["__PAGE__", {}] }] }];
    return [
      [AppRouterContext, app],
      [LayoutRouterContext, { tree, parentTree: tree }],
      [contexts.PathnameContext, `/${id}`],
      [contexts.PathParamsContext, { id }],
      [contexts.SearchParamsContext, new URLSearchParams({ id })],
      [RouterContext, { query: { id } }],
    ].reduce((inner, [Context, value]) => <Context value={value}>{inner}</Context>, children);
  }
  return { from, hooks, around: (readers) => <Router>{readers}</Router>, change: () => go("b") };
}

const nextApp = () =>
  inNext("next/navigation", {
    ...calling(next, "useParams usePathname useSelectedLayoutSegment useSelectedLayoutSegments"),
    useRouter: () => idOf(next.useRouter()),
    useSearchParams: () => {
      const search = next.useSearchParams();
      return [search.get("id"), search.getAll("id"), search.has("id")];
    },
  });

const nextPages = () => inNext("next/router", { useRouter: () => useRouter().query });

function tanstackRouter() {
  let content;
  const root = tanstack.createRootRoute();
  const options = {
    loader: ({ params }) => params.id,
    loaderDeps: ({ search }) => search,
    component: () => content,
  };
  const route = tanstack.createRoute({ getParentRoute: () => root, path: "/a/$id", ...options });
  const ofFile = tanstack
    .createFileRoute("/b")({})
    .update({ path: "/", getParentRoute: () => route });
  const history = tanstack.createMemoryHistory({ initialEntries: ["/a/1?q=1"] });
  const app = tanstack.createRouter({ routeTree: root.addChildren([route.addChildren([ofFile])]), history });
  const onRoute = (prefix, owner, given) => ({
    [`${prefix}useParams`]: () => owner.useParams(given),
    [`${prefix}useSearch`]: () => owner.useSearch(given),
    [`${prefix}useMatch`]: () => owner.useMatch(given).pathname,
    [`${prefix}useLoaderData`]: () => owner.useLoaderData(given),
    [`${prefix}useLoaderDeps`]: () => owner.useLoaderDeps(given),
    [`${prefix}useNavigate`]: () => idOf(owner.useNavigate(given)),
  });
  window.scrollTo = () => {};
  return {
    from: "@tanstack/react-router",
    around(readers) {
      content = readers;
      return <tanstack.RouterProvider router={app} />;
    },
    hooks: {
      ...onRoute("", tanstack, { from: "/a/$id" }),
      ...onRoute("getRouteApi.", tanstack.getRouteApi("/a/$id")),
      ...onRoute("createRoute.", route),
      ...onRoute("createFileRoute.", ofFile),
      useLocation: () => tanstack.useLocation().href,
      useRouterState: () => tanstack.useRouterState().location.href,
      useMatches: () => tanstack.useMatches().map(({ pathname }) => pathname),
      useRouter: () => idOf(tanstack.useRouter()),
    },
    change: () => app.navigate({ to: "/a/2", search: { q: 2 } }),
  };
}

function reactNavigation() {
  function Navigator(props) {
    const { state, descriptors, NavigationContent } = navigation.useNavigationBuilder(
      navigation.StackRouter,
      props,
    );
    return <NavigationContent>{state.routes.map(({ key }) => descriptors[key].render())}</NavigationContent>;
  }
  const Stack = navigation.createNavigatorFactory(Navigator)();
  const container = navigation.createNavigationContainerRef();
  const theme = { dark: false };
  return {
    from: "@react-navigation/core",
    around: (readers) => (
      <navigation.BaseNavigationContainer ref={container} theme={theme}>
        <Stack.Navigator>
          <Stack.Screen name="a">{() => readers}</Stack.Screen>
          <Stack.Screen name="b">{() => null}</Stack.Screen>
        </Stack.Navigator>
      </navigation.BaseNavigationContainer>
    ),
    hooks: {
      ...calling(navigation, "useRoute useIsFocused useTheme"),
      useNavigation: () => Object.values(navigation.useNavigation()).map((value) => typeof value),
      useNavigationState: () => navigation.useNavigationState(({ index }) => index),
    },
    change: () => [container.setParams({ id: 1 }), container.navigate("b")],
  };
}

export default () => null;
export const drive = () => playAll([reactRouter, nextApp, nextPages, tanstackRouter, reactNavigation]);
