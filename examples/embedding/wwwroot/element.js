const { server, id } = await (await fetch('embed')).json();
const [tenant, theme, news] = ['tenant', 'theme', 'news'].map((name) => document.getElementById(name));
const main = document.querySelector('main');

// Where the address is known, this is a plain <script src> and the elements are plain HTML.
document.head.append(Object.assign(document.createElement('script'), { src: `${server}/embed.js` }));
const dashboard = document.createElement('oriel-dashboard');
const revenue = document.createElement('oriel-chart');
dashboard.setAttribute('hide', 'title');
revenue.setAttribute('chart', 'Revenue');

function update() {
  document.documentElement.style.colorScheme = theme.value;
  for (const element of [dashboard, revenue]) {
    element.setAttribute('embed', id);
    element.setAttribute('token-url', `token?tenant=${tenant.value}`);
    element.setAttribute('theme', theme.value);
  }
}

update();
tenant.addEventListener('change', update);
theme.addEventListener('change', update);
main.append(dashboard, revenue);

for (const name of ['oriel-filter', 'oriel-tab', 'oriel-click', 'oriel-error']) {
  dashboard.addEventListener(name, ({ detail }) => {
    news.textContent = `${name} ${JSON.stringify(detail)}`;
  });
}

// The single chart follows the dashboard's filters.
dashboard.addEventListener('oriel-filter', ({ detail }) => revenue.setFilters(detail.filters));
