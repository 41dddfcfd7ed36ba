import { headers } from "next/headers";

export default async function About() {
  const account = (await headers()).get("x-goog-authenticated-user-email");
  return (
    <>
      <h1>About</h1>
      <p>IAP says that you are {account}.</p>
    </>
  );
}
