export { observer as reactive } from "mobx-react-lite";
