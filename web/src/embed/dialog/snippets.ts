export interface Snippet {
  name: string;
  note: string;
  code: string;
}

/** Code to copy, for the embed with this uuid on the server at this address. */
export const snippetsFor = (server: string, uuid: string): Snippet[] => [
  {
    name: 'Page',
    note: 'Your route /token answers with a guest token for whoever is signed in to your site.',
    code: `<script src="${server}/embed.js"></script>
<oriel-dashboard embed="${uuid}" token-url="/token"></oriel-dashboard>`,
  },
  {
    name: 'Superset SDK',
    note: 'Code written for Superset works as it is. The SDK leaves the frame’s size to your CSS.',
    code: `import { embedDashboard } from '@superset-ui/embedded-sdk';

embedDashboard({
  id: '${uuid}',
  supersetDomain: '${server}',
  mountPoint: document.getElementById('dashboard'), // #dashboard iframe { width: 100%; height: 100vh }
  fetchGuestToken: async () => (await fetch('/token')).text(),
});`,
  },
  {
    name: 'Token by API',
    note: 'For your back end, with the API key of a user who may grant guest tokens.',
    code: `curl ${server}/api/v1/security/guest_token/ \\
  -H "Authorization: Bearer $ORIEL_API_KEY" -H "Content-Type: application/json" \\
  -d '{"user": {"attributes": {"tenant": "acme"}}, "rls": [],
       "resources": [{"type": "dashboard", "id": "${uuid}"}]}'`,
  },
  {
    name: 'Token in C#',
    note: 'With the package Oriel.Server. The secret is the server’s Oriel__GuestTokens__Secret.',
    code: `var token = new GuestToken("${uuid}")
{
    Attributes = { ["tenant"] = "acme" },
}.Sign(secret);`,
  },
];
