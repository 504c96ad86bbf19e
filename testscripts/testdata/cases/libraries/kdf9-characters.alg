TAPE|
_b_e_g_i_n _c_o_m_m_e_n_t _l_i_b_r_a_r_y A6, A13, A14;
  _i_n_t_e_g_e_r c, i;
  copy text(20, 30, _[;_]); tab(30, 1); write(30, format(_[±nnd.d0º-nd;c_]), read(20));
  write boolean(30, _n_o_t read boolean(20)); newline(30, 1);
  _f_o_r i := 1, 2, 3, 4 _d_o _b_e_g_i_n c := in basic symbol(20); write(30, format(_[nddds_]), c); out basic symbol(30, c) _e_n_d;
  write text(30, _[_[c_] a * _r_e_a_l * $ _[2s c_]_]);
  _f_o_r c := char in(20) _w_h_i_l_e c ± 61 _d_o _b_e_g_i_n write(30, format(_[ndds_]), c); char out(30, c) _e_n_d
_e_n_d
|
THE*TITLE; 1.2345º3; _t_r_u_e7:=_b_e_g_i_n(Ab
|
