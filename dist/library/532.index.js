export const id=532,ids=[532],modules={7532:((U,p,r)=>{r.r(p),r.d(p,{unclogEntry:()=>h});var M=r(2150),O=r(4912),m=r(1541),P=r(4642),s=r(8890);function j(e,o){if(!(0,s.y6)(e)||o<10)return e;const t=(u,i)=>(0,O.A)(u,i).split(`
`),l=e.replace(/\n */g," "),[n=""]=t(l,o),c=l.slice(n.length).trim(),a=[n,...c?t(c,o-2):[]].join(`
  `);return(0,s.y6)(a)?a:e}function h(e,o,t,l){const{reference:n,text:c,category:a,component:u,name:i}=l,d=t.bullet_style,E=(0,s.ph)({...l,repositoryUrl:t.project_url??l.repositoryUrl}),D=n&&(0,P.yR)(e,o);if(!n||!D){const _=E?`([\\#${n?.number}](${E}))`:`(#${n?.number})`;return j((0,s.iK)(n?(0,s.oF)(c,_):c,`${d} `).join(`
`),t.wrap)}const y=(0,s.jA)(c).flat().join(`
  `),A={project_url:t.project_url,section:a.name,component:u,id:i,message:y,bullet:d};try{const _={[n.kind]:n.number,change_url:E,change_id:n.number};return j(M.compile(D,{noEscape:!0})({...A,..._}).trim(),t.wrap)}catch(_){throw new m.$s(`The template cannot be filled: ${(0,m.bD)(_).split(`
`)[0]} Correct it.`,{file:o})}}})};
